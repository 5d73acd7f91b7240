import { BaseDeque, NEW_STORE, STORE, type Store } from '@lifofifo/array-deque/internal';
import type { Deque } from '@lifofifo/contract';
import { checkCapacity, newOfSameClass } from '@lifofifo/contract/internal';
import { BoundedStore } from './bounded-store';
import { type BoundedOptions, readOptions } from './options';

/**
 * A deque with a maximum size. With `overflow: 'evict'`, a value added at one end evicts from the
 * other. A `splice` whose result would not fit throws a `CapacityError` under either policy.
 */
export class BoundedDeque<T> extends BaseDeque<T> implements Deque<T> {
  /** Takes any iterable, front first. Under `'evict'`, the last `capacity` values are kept. */
  constructor(options: BoundedOptions<T>, values?: Iterable<T> | null) {
    super();
    (this[STORE] as BoundedStore<T>).limit(
      readOptions('BoundedDeque', options, values, arguments.length),
    );
    if (values != null) this[STORE].pushAll(values);
  }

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
   * Cost: O(1), and O(1) for each value evicted.
   */
  get capacity(): number {
    return (this[STORE] as BoundedStore<T>).capacity;
  }

  set capacity(capacity: number) {
    checkCapacity('BoundedDeque', capacity);
    (this[STORE] as BoundedStore<T>).setCapacity(capacity, 'front');
  }

  /** Whether one more value would be refused, or would evict another. Cost: O(1). */
  isFull(): boolean {
    return (this[STORE] as BoundedStore<T>).isFull();
  }

  clone(): this {
    const copy = newOfSameClass(this, (this[STORE] as BoundedStore<T>).options());
    copy[STORE].copy(this[STORE]);
    return copy;
  }

  protected [NEW_STORE](): Store<T> {
    return new BoundedStore();
  }
}
