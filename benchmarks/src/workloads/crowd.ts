// What a real program has done to a library before its hot loop starts.
import type { Collection } from '@lifofifo/contract';
import type { Contender } from '../contenders.js';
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
  const { ArrayDeque } = await import('@lifofifo/array-deque');
  const { ArrayQueue } = await import('@lifofifo/array-queue');
  const { ArrayStack } = await import('@lifofifo/array-stack');
  const { BoundedDeque, BoundedQueue, BoundedStack } = await import('@lifofifo/bounded');
  const { LinkedList, SinglyLinkedList } = await import('@lifofifo/linked-list');
  const { LinkedQueue } = await import('@lifofifo/linked-queue');
  const { LinkedStack } = await import('@lifofifo/linked-stack');
  const { PriorityQueue } = await import('@lifofifo/priority-queue');

  for (let round = 0; round < 300; round++) {
    const values = Array.from({ length: 50 }, (_, i) => KINDS[round % KINDS.length](i));
    const collections: Collection<unknown>[] = [
      ...[
        ArrayDeque,
        ArrayQueue,
        ArrayStack,
        LinkedQueue,
        LinkedStack,
        LinkedList,
        SinglyLinkedList,
      ].map((Class) => new Class<unknown>(values)),
      ...[BoundedDeque, BoundedQueue, BoundedStack].map(
        (Class) => new Class<unknown>({ capacity: 50 }, values),
      ),
      new PriorityQueue<unknown>({ priority: () => 0 }, values),
    ];
    for (const collection of collections) {
      collection.forEach((value) => collection.isEmpty() || collection.includes(value));
      if (collection.length !== [...collection.drain()].length) {
        throw new Error('A drain lost values.');
      }
    }
  }
}
