import { initialValues } from '@lifofifo/common';
import type { Stack } from '@lifofifo/contract';
import { BaseStack, isPlainStack, NEW_STORE, REMOVE_UP_TO, STORE } from '@lifofifo/contract/base';
import { ArrayStackStore } from './store';

/** A stack on blocks of array slots: 8 bytes a value, and no copying as a large one grows. */
export class ArrayStack<T> extends BaseStack<T> implements Stack<T> {
  /** Takes any iterable, **top first**: `new ArrayStack([1, 2, 3]).pop()` is 1. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) this[STORE].load(initialValues(this, values, arguments.length));
  }

  /** A stack of the arguments, **top first**. */
  static of<T>(...values: T[]): ArrayStack<T> {
    return new this(values);
  }

  /** `'ArrayStack'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'ArrayStack';
  }

  /** @internal */
  protected [NEW_STORE](): ArrayStackStore<T> {
    return new ArrayStackStore();
  }

  /** @internal */
  override [REMOVE_UP_TO](count: number): T[] | undefined {
    if (!isPlainStack(this, ArrayStack)) return undefined;
    return (this[STORE] as ArrayStackStore<T>).popFrontMany(count);
  }
}
