import { initialValues } from '@lifofifo/common';
import type { Queue } from '@lifofifo/contract';
import { BaseQueue, NEW_STORE, STORE } from '@lifofifo/contract/base';
import { SinglyStore } from '@lifofifo/linked-list/internal';

/** A queue with a node for each value: adding and removing are O(1) every time. */
export class LinkedQueue<T> extends BaseQueue<T> implements Queue<T> {
  /** Takes any iterable, front first. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) this[STORE].load(initialValues(this, values, arguments.length));
  }

  /** A queue of the arguments, front first. */
  static of<T>(...values: T[]): LinkedQueue<T> {
    return new this(values);
  }

  /** `'LinkedQueue'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'LinkedQueue';
  }

  /** @internal */
  protected [NEW_STORE](): SinglyStore<T> {
    return new SinglyStore();
  }
}

// These inherited members need their own TSDoc. Declaring them here adds no code.
export interface LinkedQueue<T> {
  /** Adds each value at the back, one after another. Cost: O(1) a value, every time. */
  enqueue(...values: T[]): this;

  /** Removes and returns the front value; `undefined` when empty. Cost: O(1), every time. */
  dequeue(): T | undefined;

  /** The value that `toArray().at(index)` would give. Cost: O(index), but O(1) for the last. */
  at(index: number): T | undefined;
}
