import { initialValues } from '@lifofifo/common';
import type { Deque } from '@lifofifo/contract';
import { isPlainQueue, NEW_STORE, REMOVE_UP_TO, STORE } from '@lifofifo/contract/base';
import { BaseDeque } from './base-deque';
import { DequeStore } from './store';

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

  /** @internal */
  protected [NEW_STORE](): DequeStore<T> {
    return new DequeStore();
  }

  /** @internal */
  override [REMOVE_UP_TO](count: number): T[] | undefined {
    if (!isPlainQueue(this, ArrayDeque)) return undefined;
    return (this[STORE] as DequeStore<T>).popFrontMany(count);
  }
}
