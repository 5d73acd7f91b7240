import { newOfSameClass } from '@lifofifo/common';
import type { Stack } from '@lifofifo/contract';
import { BaseStack, isPlainStack, NEW_STORE, REMOVE_UP_TO, STORE } from '@lifofifo/contract/base';
import { BoundedStore } from './bounded-store';
import { type BoundedOptions, checkNewCapacity, readOptions } from './options';

/** A stack with a maximum size. With `overflow: 'evict'` it is an undo history. */
export class BoundedStack<T> extends BaseStack<T> implements Stack<T> {
  /** Its own reference to the store, because `isFull` takes twice as long through the getter. */
  readonly #store = this[STORE] as BoundedStore<T>;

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
   * If `onEvict` throws, it is still called for the other values, and then the first error is thrown.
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

  /** A shallow copy with the same options, so it calls the same `onEvict`. Cost: O(n). */
  override clone(): this {
    const copy = newOfSameClass(this, this.#store.options());
    copy.#store.copy(this.#store);
    return copy;
  }

  /** @internal */
  protected [NEW_STORE](): BoundedStore<T> {
    return new BoundedStore();
  }

  /** @internal */
  override [REMOVE_UP_TO](count: number): T[] | undefined {
    return isPlainStack(this, BoundedStack) ? this.#store.popFrontMany(count) : undefined;
  }
}

// These inherited members need their own TSDoc. Declaring them here adds no code.
export interface BoundedStack<T> {
  /**
   * Puts each value on top, one after another.
   *
   * Unless all fit, it throws a `CapacityError` and adds none. Under `'evict'`, each value that
   * does not fit evicts the bottom instead.
   *
   * Cost: O(1) a value, amortised.
   */
  push(...values: T[]): this;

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
  pushAll(values: Iterable<T>): this;

  /**
   * Pushes the top value again. Does nothing when empty.
   *
   * When full, it throws a `CapacityError`; under `'evict'`, it evicts the bottom instead.
   *
   * Cost: O(1), amortised.
   */
  duplicate(): this;
}
