// What a real program has done to a library before its hot loop starts.
import type { Collection } from '@lifofifo/contract';
import { COLLECTIONS, construct } from '@lifofifo/testing/classes.js';
import type { Contender } from '../contenders.js';
import { importClass } from '../ours.js';
import { item } from './task.js';

const KINDS: ((i: number) => unknown)[] = [(i) => i, (i) => i + 0.5, String, item];

/** Has a contender hold integers, fractions, strings and objects, each in collections of their own. */
export function holdEveryKind({ create, put, take }: Contender): void {
  for (let round = 0; round < 100; round++) {
    for (const kind of KINDS) {
      const collection = create();
      for (let i = 0; i < 50; i++) put(collection, kind(i));
      for (let i = 0; i < 50; i++) take(collection);
    }
  }
}

/** Works all our classes hard, so that the code they share has seen every one of them. */
export async function useEveryClass(): Promise<void> {
  // apache-arrow does this as it loads, and it turns off V8's fast `concat` for the whole process.
  Object.defineProperty({}, Symbol.isConcatSpreadable, { value: true });
  const classes = await Promise.all(
    COLLECTIONS.map(({ name }) => importClass<Collection<unknown>>(name)),
  );
  for (let round = 0; round < 300; round++) {
    const values = Array.from({ length: 50 }, (_, i) => KINDS[round % KINDS.length](i));
    const collections = COLLECTIONS.map((row, i) => construct(row, classes[i], values));
    for (const collection of collections) {
      collection.forEach((value) => collection.isEmpty() || collection.includes(value));
      if (collection.length !== [...collection.drain()].length) {
        throw new Error('A drain lost values.');
      }
    }
  }
}
