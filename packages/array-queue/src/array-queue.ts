import { initialValues } from '@lifofifo/common';
import type { Queue } from '@lifofifo/contract';
import { BaseQueue, isPlainQueue, NEW_STORE, REMOVE_UP_TO, STORE } from '@lifofifo/contract/base';
import { ArrayQueueStore } from './store';

/** A queue on blocks of array slots: 8 bytes a value, and no copying as a long one grows. */
export class ArrayQueue<T> extends BaseQueue<T> implements Queue<T> {
  /** Takes any iterable, front first. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) this[STORE].load(initialValues(this, values, arguments.length));
  }

  /** A queue of the arguments, front first. */
  static of<T>(...values: T[]): ArrayQueue<T> {
    return new this(values);
  }

  /** `'ArrayQueue'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'ArrayQueue';
  }

  /** @internal */
  protected [NEW_STORE](): ArrayQueueStore<T> {
    return new ArrayQueueStore();
  }

  /** @internal */
  override [REMOVE_UP_TO](count: number): T[] | undefined {
    if (!isPlainQueue(this, ArrayQueue)) return undefined;
    return (this[STORE] as ArrayQueueStore<T>).popFrontMany(count);
  }
}
