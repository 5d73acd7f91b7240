import { initialValues } from '@lifofifo/common';
import type { Stack } from '@lifofifo/contract';
import { BaseStack, NEW_STORE, STORE } from '@lifofifo/contract/base';
import { SinglyStore } from '@lifofifo/linked-list/internal';

/** A stack with a node for each value: adding and removing are O(1) every time. */
export class LinkedStack<T> extends BaseStack<T> implements Stack<T> {
  /** Takes any iterable, **top first**: `new LinkedStack([1, 2, 3]).pop()` is 1. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) this[STORE].load(initialValues(this, values, arguments.length));
  }

  /** A stack of the arguments, **top first**. */
  static of<T>(...values: T[]): LinkedStack<T> {
    return new this(values);
  }

  /** `'LinkedStack'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'LinkedStack';
  }

  /** @internal */
  protected [NEW_STORE](): SinglyStore<T> {
    return new SinglyStore();
  }
}

// These inherited members need their own TSDoc. Declaring them here adds no code.
export interface LinkedStack<T> {
  /** Puts each value on top, one after another. Cost: O(1) a value, every time. */
  push(...values: T[]): this;

  /** Removes and returns the top value; `undefined` when empty. Cost: O(1), every time. */
  pop(): T | undefined;

  /**
   * Moves the top `n` values to the bottom. `n` wraps around the size; a negative one rotates in
   * the opposite direction.
   *
   * Throws a `RangeError` if `n` is not an integer.
   *
   * Cost: O(n), once wrapped.
   */
  rotateRight(n: number): this;

  /** The value that `toArray().at(index)` would give. Cost: O(index), but O(1) for the last. */
  at(index: number): T | undefined;
}
