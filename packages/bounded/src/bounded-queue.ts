import { ArrayQueue } from '@lifofifo/array-queue';
import type { Queue } from '@lifofifo/contract';
import {
  BaseQueue,
  checkIterable,
  type Helpers,
  newOfSameClass,
  type WithHelpers,
} from '@lifofifo/contract/internal';
import { admit } from './admit';
import { CapacityError } from './capacity-error';
import { type BoundedOptions, readOptions } from './options';

/** A queue with a maximum size. With `overflow: 'evict'` it is a sliding window. */
export class BoundedQueue<T> extends BaseQueue<T> implements Queue<T> {
  #options: BoundedOptions<T>;
  #queue = new ArrayQueue<T>();

  /** Takes any iterable, front first. Under `'evict'`, the last `capacity` values are kept. */
  constructor(options: BoundedOptions<T>, values?: Iterable<T> | null) {
    super();
    this.#options = readOptions('BoundedQueue', options, values, arguments.length);
    if (values != null) this.#addAll(values);
  }

  get [Symbol.toStringTag](): string {
    return 'BoundedQueue';
  }

  /** The most values it holds. Cost: O(1). */
  get capacity(): number {
    return this.#options.capacity;
  }

  get size(): number {
    return this.#queue.size;
  }

  /** Whether one more value would be refused, or would evict another. Cost: O(1). */
  isFull(): boolean {
    return this.#queue.size === this.#options.capacity;
  }

  enqueue(...values: T[]): this {
    if (values.length === 1) this.#add(values[0]);
    else this.#addAll(values, values);
    return this;
  }

  enqueueAll(values: Iterable<T>): this {
    checkIterable('enqueue', values);
    this.#addAll(values === this ? this.#queue.clone() : values);
    return this;
  }

  dequeue(): T | undefined {
    return this.#queue.dequeue();
  }

  peek(): T | undefined {
    return this.#queue.peek();
  }

  at(index: number): T | undefined {
    return this.#queue.at(index);
  }

  includes(value: T): boolean {
    return this.#queue.includes(value);
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    return this.#queue.values();
  }

  toArray(): T[] {
    return this.#queue.toArray();
  }

  clear(): this {
    this.#queue.clear();
    return this;
  }

  clone(): this {
    const copy = newOfSameClass(this, { ...this.#options });
    copy.#options = this.#options;
    copy.#queue = this.#queue.clone();
    return copy;
  }

  #add(value: T): void {
    const queue = this.#queue;
    const { capacity, overflow, onEvict } = this.#options;
    if (queue.size < capacity) {
      queue.enqueue(value);
    } else if (overflow === 'evict') {
      // Out before in, so that the queue never holds more than the capacity.
      const evicted = queue.dequeue() as T;
      queue.enqueue(value);
      onEvict?.(evicted);
    } else {
      throw new CapacityError(capacity, [value]);
    }
  }

  #addAll(values: Iterable<T>, given?: T[]): void {
    admit(values, this.#options, this.#queue, (value) => this.#add(value), given);
  }
}
