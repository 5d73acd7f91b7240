import type { Contender } from '../contenders.js';

/** Work that is ready to be timed. */
export interface Task {
  /** Returns a checksum of all that it read. */
  run: () => number;
  /** How many values one run handles. */
  values: number;
}

export interface AsyncTask {
  run: () => Promise<number>;
  values: number;
}

/** Scales a count: the identity, except in the run that only checks that the benchmark works. */
export type Scale = (count: number) => number;

/** Sets up work on a stack or a queue. */
export type ContenderTask = (contender: Contender, scale: Scale) => Task;

export interface Item {
  id: number;
}

const POOL: Item[] = Array.from({ length: 1024 }, (_, id) => ({ id }));

export const item = (i: number): Item => POOL[i & 1023];

/** Depends on order, and takes two cycles. */
export const mix = (sum: number, value: unknown): number =>
  ((sum << 1) + sum + (value as Item).id) | 0;

export function filled({ create, put }: Contender, size: number): unknown {
  const collection = create();
  for (let i = 0; i < size; i++) put(collection, item(i));
  return collection;
}

/** The same numbers below `bound` in every process. */
export function randomInts(count: number, bound: number): Int32Array {
  let seed = 1;
  return Int32Array.from({ length: count }, () => (seed = (seed * 48_271) % 2_147_483_647) % bound);
}
