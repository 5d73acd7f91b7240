import { checkIterable, type Helpers, newOfSameClass, type WithHelpers } from '@lifofifo/common';
import type { Queue } from '@lifofifo/contract';
import { BaseQueue } from '@lifofifo/contract/base';
import { BoundedStore } from './bounded-store';
import { type BoundedOptions, checkNewCapacity, readOptions } from './options';

/** A queue with a maximum size. With `overflow: 'evict'` it is a sliding window. */
export class BoundedQueue<T> extends BaseQueue<T> implements Queue<T> {
  readonly #store = new BoundedStore<T>();

  /** Takes any iterable, front first. Under `'evict'`, the last `capacity` values are kept. */
  constructor(options: BoundedOptions<T>, values?: Iterable<T> | null) {
    super();
    this.#store.limit(readOptions('BoundedQueue', options, values, arguments.length));
    if (values != null) this.#store.pushAll(values);
  }

  /** `'BoundedQueue'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'BoundedQueue';
  }

  /**
   * The most values it holds. It can be set to whatever the option takes. Under `'evict'`, values that
   * no longer fit are then evicted, the oldest first.
   *
   * Setting it throws, and changes nothing: a `RangeError` for a bad value, and a `CapacityError` if
   * the values would not fit under `'throw'`.
   *
   * **If `onEvict` throws, the other evicted values are gone too, and it is not called for them.** To
   * see each one, catch errors inside `onEvict`.
   *
   * Cost: O(1), and O(1) for each value evicted.
   */
  get capacity(): number {
    return this.#store.capacity;
  }

  /** It takes a positive safe integer, or `Infinity`. */
  set capacity(capacity: number) {
    checkNewCapacity('BoundedQueue', capacity);
    this.#store.setCapacity(capacity, 'front');
  }

  /** Whether one more value would be refused, or would evict another. Cost: O(1). */
  isFull(): boolean {
    return this.#store.isFull();
  }

  get size(): number {
    return this.#store.size;
  }

  /**
   * Adds each value at the back, one after another.
   *
   * Unless all fit, it throws a `CapacityError` and adds none. Under `'evict'`, each value that
   * does not fit evicts the front instead.
   *
   * Cost: O(1) a value, amortised.
   */
  enqueue(...values: T[]): this {
    if (values.length === 1) this.#store.pushBack(values[0]);
    else this.#store.pushEach(values);
    return this;
  }

  /**
   * Enqueues each value of an iterable of any length.
   *
   * Unless all fit, it throws a `CapacityError` and adds none. Under `'evict'`, each value that
   * does not fit evicts the front instead. The error's `values` has what was read.
   *
   * Throws a `TypeError` if `values` is not iterable. If the iterable throws, the values it gave before
   * stay in.
   *
   * Cost: O(1) a value, amortised.
   */
  enqueueAll(values: Iterable<T>): this {
    checkIterable('enqueue', values);
    this.#store.pushAll(values === this ? this.#store.slice(0, this.#store.size) : values);
    return this;
  }

  dequeue(): T | undefined {
    return this.#store.popFront();
  }

  peek(): T | undefined {
    return this.#store.peek();
  }

  /** The value that `toArray().at(index)` would give. Cost: O(1). */
  at(index: number): T | undefined {
    return this.#store.at(index);
  }

  includes(value: T): boolean {
    return this.#store.indexOf(value) >= 0;
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @inheritDoc */
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    return this.#store.values();
  }

  toArray(): T[] {
    return this.#store.slice(0, this.#store.size);
  }

  clear(): this {
    this.#store.clear();
    return this;
  }

  clone(): this {
    const copy = newOfSameClass(this, this.#store.options());
    copy.#store.copy(this.#store);
    return copy;
  }
}
