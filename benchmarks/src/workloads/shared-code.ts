import type { Collection } from '@lifofifo/contract';
import { item, mix, type Workload } from './task.js';

/** Leans on the members that our classes inherit, so it runs on them alone. */
export const inherited: Workload = ({ create, put, take }, scale) => {
  const c = create() as Collection<unknown>;
  const times = scale(100);
  const run = (): number => {
    let sum = 0;
    for (let time = 0; time < times; time++) {
      while (c.length < 500) put(c, item(c.length));
      c.forEach((value) => (sum = mix(sum, value)));
      for (const value of c.drain()) sum = mix(sum, value);
      while (c.length < 500) put(c, item(c.length));
      while (!c.isEmpty()) sum = mix(sum, take(c));
    }
    return sum;
  };
  return { run, values: times * 1000 };
};

/** Works all eight classes hard, so that the code they share has seen every one of them. */
export async function useEveryClass(): Promise<void> {
  const { ArrayQueue } = await import('@lifofifo/array-queue');
  const { ArrayStack } = await import('@lifofifo/array-stack');
  const { BoundedQueue, BoundedStack } = await import('@lifofifo/bounded');
  const { LinkedList, SinglyLinkedList } = await import('@lifofifo/linked-list');
  const { LinkedQueue } = await import('@lifofifo/linked-queue');
  const { LinkedStack } = await import('@lifofifo/linked-stack');

  const values = Array.from({ length: 50 }, (_, i) => item(i));
  for (let round = 0; round < 300; round++) {
    const collections: Collection<unknown>[] = [
      ...[ArrayQueue, ArrayStack, LinkedQueue, LinkedStack, LinkedList, SinglyLinkedList].map(
        (Class) => new Class<unknown>(values),
      ),
      ...[BoundedQueue, BoundedStack].map((Class) => new Class<unknown>({ capacity: 50 }, values)),
    ];
    for (const collection of collections) {
      collection.forEach((value) => collection.isEmpty() || collection.includes(value));
      if (collection.length !== [...collection.drain()].length) {
        throw new Error('A drain lost values.');
      }
    }
  }
}
