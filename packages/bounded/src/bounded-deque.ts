import { BaseDeque } from '@lifofifo/array-deque/base';
import { newOfSameClass } from '@lifofifo/common';
import type { Deque } from '@lifofifo/contract';
import { isPlainQueue, NEW_STORE, REMOVE_UP_TO, STORE } from '@lifofifo/contract/base';
import { BoundedStore } from './bounded-store';
import { type BoundedOptions, checkNewCapacity, readOptions } from './options';

/**
 * A deque with a maximum size. With `overflow: 'evict'`, a value added at one end evicts from the
 * other. A `splice` whose result would not fit throws a `CapacityError` under either policy.
 */
export class BoundedDeque<T> extends BaseDeque<T> implements Deque<T> {
  /** Its own reference to the store, because `isFull` takes twice as long through the getter. */
  readonly #store = this[STORE] as BoundedStore<T>;

  /** Takes any iterable, front first. Under `'evict'`, the last `capacity` values are kept. */
  constructor(options: BoundedOptions<T>, values?: Iterable<T> | null) {
    super();
    this.#store.limit(readOptions('BoundedDeque', options, values, arguments.length));
    if (values != null) this.#store.pushBackAll(values);
  }

  /** `'BoundedDeque'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'BoundedDeque';
  }

  /**
   * The most values it holds. It can be set to whatever the option takes. Under `'evict'`, values that
   * no longer fit are then evicted, the front first.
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
    checkNewCapacity('BoundedDeque', capacity);
    this.#store.setCapacity(capacity, 'front');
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
    return isPlainQueue(this, BoundedDeque) ? this.#store.popFrontMany(count) : undefined;
  }
}

// These inherited members need their own TSDoc. Declaring them here adds no code.
export interface BoundedDeque<T> {
  /**
   * Adds each value at the back, one after another.
   *
   * Unless all fit, it throws a `CapacityError` and adds none. Under `'evict'`, each value that
   * does not fit evicts the front instead.
   *
   * Cost: O(1) a value, amortised.
   */
  enqueue(...values: T[]): this;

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
  enqueueAll(values: Iterable<T>): this;

  /**
   * Adds exactly one value before the front.
   *
   * When full, it throws a `CapacityError`; under `'evict'`, it evicts the back instead.
   *
   * Cost: O(1), amortised.
   */
  pushFront(value: T): this;

  /**
   * Adds exactly one value after the back.
   *
   * When full, it throws a `CapacityError`; under `'evict'`, it evicts the front instead.
   *
   * Cost: O(1), amortised.
   */
  pushBack(value: T): this;

  /**
   * Removes and inserts values as `Array#splice` does, and returns those removed.
   *
   * Throws a `CapacityError`, and changes nothing, if the result would not fit: under `'evict'` too.
   *
   * Cost: O(distance to the nearer end + values removed and inserted).
   */
  splice(start: number, deleteCount?: number, ...values: T[]): T[];
}
