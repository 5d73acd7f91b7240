import { ArrayQueue } from '@lifofifo/array-queue';
import { bind, present, valuesToPush } from './shared';

/** A queue that behaves as a thin wrapper of `Array` would. Its three methods are bound. */
export class Queue<T> {
  readonly #store: ArrayQueue<T>;

  /** Takes values in the order of pushing: the first is the front. */
  constructor(values?: Iterable<T> | null) {
    this.#store = new ArrayQueue(valuesToPush('Queue', values));
    bind(this, ['push', 'shift', 'peek']);
  }

  /** How many values it holds. */
  get length(): number {
    return this.#store.size;
  }

  /** Returns the new length. */
  push(...values: T[]): number {
    // Spreading the values a second time would halve how many fit on the call stack.
    const queue = this.#store;
    return (values.length === 1 ? queue.enqueue(values[0]) : queue.enqueueAll(values)).size;
  }

  /** Removes and returns the front value; `undefined` when empty. Cost: O(1), amortised. */
  shift(): T | undefined {
    return this.#store.dequeue();
  }

  /** The front value, left in place; `undefined` when empty. */
  peek(): T | undefined {
    return this.#store.peek();
  }

  /** Front first, and by index, so that it follows changes as an array's iterator does. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (let i = 0; i < this.#store.size; i++) yield this.#store.at(i) as T;
  }
}

present(Queue.prototype, 'Queue');
