import { initialValues, newOfSameClass } from '@lifofifo/common';
import type { Deque } from '@lifofifo/contract';
import { BaseDeque, NEW_STORE, STORE } from './base-deque';
import { Store } from './store';

/** A deque on blocks of array slots: O(1) at both ends and by index, in 8 bytes a value. */
export class ArrayDeque<T> extends BaseDeque<T> implements Deque<T> {
  /** Takes any iterable, front first. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) this[STORE].load(initialValues(this, values, arguments.length));
  }

  /** A deque of the arguments, front first. */
  static of<T>(...values: T[]): ArrayDeque<T> {
    return new this(values);
  }

  /** `'ArrayDeque'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'ArrayDeque';
  }

  clone(): this {
    const copy = newOfSameClass(this);
    copy[STORE].copy(this[STORE]);
    return copy;
  }

  /** @internal */
  protected [NEW_STORE](): Store<T> {
    return new Store();
  }
}
