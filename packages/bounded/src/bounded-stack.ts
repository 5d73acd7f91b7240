import type { Stack } from '@lifofifo/contract';
import {
  BaseStack,
  checkCapacity,
  checkIterable,
  type Helpers,
  newOfSameClass,
  rotation,
  type WithHelpers,
} from '@lifofifo/contract/internal';
import { BoundedStore } from './bounded-store';
import { type BoundedOptions, readOptions } from './options';

/** A stack with a maximum size. With `overflow: 'evict'` it is an undo history. */
export class BoundedStack<T> extends BaseStack<T> implements Stack<T> {
  /** Its front is the top. */
  readonly #store = new BoundedStore<T>();

  /** Takes any iterable, **top first**. Under `'evict'`, the first `capacity` values are kept. */
  constructor(options: BoundedOptions<T>, values?: Iterable<T> | null) {
    super();
    this.#store.limit(readOptions('BoundedStack', options, values, arguments.length));
    if (values != null) this.#store.fillNewestFirst(values);
  }

  get [Symbol.toStringTag](): string {
    return 'BoundedStack';
  }

  /**
   * The most values it holds. It can be set to whatever the option takes. Under `'evict'`, values that
   * no longer fit are then evicted, the bottom first.
   *
   * Setting it throws, and changes nothing: a `RangeError` for a bad value, and a `CapacityError` if
   * the values would not fit under `'throw'`.
   *
   * Cost: O(1), and O(1) for each value evicted.
   */
  get capacity(): number {
    return this.#store.capacity;
  }

  set capacity(capacity: number) {
    checkCapacity('BoundedStack', capacity);
    this.#store.setCapacity(capacity, 'back');
  }

  /** Whether one more value would be refused, or would evict another. Cost: O(1). */
  isFull(): boolean {
    return this.#store.isFull();
  }

  get size(): number {
    return this.#store.size;
  }

  push(...values: T[]): this {
    if (values.length === 1) this.#store.pushFront(values[0]);
    else this.#store.pushEach(values, true);
    return this;
  }

  pushAll(values: Iterable<T>): this {
    checkIterable('push', values);
    this.#store.pushAll(values === this ? this.#store.slice(0, this.#store.size) : values, true);
    return this;
  }

  pop(): T | undefined {
    return this.#store.popFront();
  }

  swap(): this {
    this.#store.reverse(Math.min(this.#store.size, 2));
    return this;
  }

  reverse(): this {
    this.#store.reverse(this.#store.size);
    return this;
  }

  rotateRight(n: number): this {
    this.#store.rotate(rotation('rotateRight', n, this.#store.size));
    return this;
  }

  peek(): T | undefined {
    return this.#store.peek();
  }

  at(index: number): T | undefined {
    return this.#store.at(index);
  }

  includes(value: T): boolean {
    return this.#store.indexOf(value) >= 0;
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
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
