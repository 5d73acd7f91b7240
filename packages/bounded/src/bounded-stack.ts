import {
  checkIterable,
  type Helpers,
  newOfSameClass,
  rotation,
  type WithHelpers,
} from '@lifofifo/common';
import type { Stack } from '@lifofifo/contract';
import { BaseStack } from '@lifofifo/contract/base';
import { BoundedStore } from './bounded-store';
import { type BoundedOptions, checkNewCapacity, readOptions } from './options';

/** A stack with a maximum size. With `overflow: 'evict'` it is an undo history. */
export class BoundedStack<T> extends BaseStack<T> implements Stack<T> {
  /** Its front is the top. */
  readonly #store = new BoundedStore<T>();

  /**
   * Takes any iterable, **top first**. Under `'evict'`, the first `capacity` values are kept. With an
   * `onEvict`, it buffers all the others, so as to report the oldest first.
   */
  constructor(options: BoundedOptions<T>, values?: Iterable<T> | null) {
    super();
    this.#store.limit(readOptions('BoundedStack', options, values, arguments.length));
    if (values != null) this.#store.fillNewestFirst(values);
  }

  /** `'BoundedStack'`, also after minification. */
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
    checkNewCapacity('BoundedStack', capacity);
    this.#store.setCapacity(capacity, 'back');
  }

  /** Whether one more value would be refused, or would evict another. Cost: O(1). */
  isFull(): boolean {
    return this.#store.isFull();
  }

  get size(): number {
    return this.#store.size;
  }

  /**
   * Puts each value on top, one after another.
   *
   * Unless all fit, it throws a `CapacityError` and adds none. Under `'evict'`, each value that
   * does not fit evicts the bottom instead.
   *
   * Cost: O(1) a value, amortised.
   */
  push(...values: T[]): this {
    if (values.length === 1) this.#store.pushFront(values[0]);
    else this.#store.pushEach(values, true);
    return this;
  }

  /**
   * Pushes each value of an iterable of any length.
   *
   * Unless all fit, it throws a `CapacityError` and adds none. Under `'evict'`, each value that
   * does not fit evicts the bottom instead. The error's `values` has what was read.
   *
   * Throws a `TypeError` if `values` is not iterable. If the iterable throws, the values it gave before
   * stay in.
   *
   * Cost: O(1) a value, amortised.
   */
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

// These inherited members need their own TSDoc. Declaring them here adds no code.
export interface BoundedStack<T> {
  /**
   * Pushes the top value again. Does nothing when empty.
   *
   * When full, it throws a `CapacityError`; under `'evict'`, it evicts the bottom instead.
   *
   * Cost: O(1), amortised.
   */
  duplicate(): this;
}
