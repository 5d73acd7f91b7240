import { ArrayQueue } from '@lifofifo/array-queue';
import { bind, present, valuesToPush } from './shared';

/** A queue that behaves as a thin wrapper of `Array` would. Its three methods are bound. */
export class Queue<T> {
  readonly #queue: ArrayQueue<T>;

  /** Takes values in the order of pushing: the first is the front. */
  constructor(values?: Iterable<T> | null) {
    this.#queue = new ArrayQueue(valuesToPush('Queue', values));
    bind(this, ['push', 'shift', 'peek']);
  }

  get length(): number {
    return this.#queue.size;
  }

  /** Returns the new length. */
  push(...values: T[]): number {
    // Spreading the values a second time would halve how many fit on the call stack.
    const queue = this.#queue;
    return (values.length === 1 ? queue.enqueue(values[0]) : queue.enqueueAll(values)).size;
  }

  /** O(1), amortised. */
  shift(): T | undefined {
    return this.#queue.dequeue();
  }

  peek(): T | undefined {
    return this.#queue.peek();
  }

  /** Front first, and by index, so that it follows changes as an array's iterator does. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (let i = 0; i < this.#queue.size; i++) yield this.#queue.at(i) as T;
  }
}

present(Queue.prototype, 'Queue');
