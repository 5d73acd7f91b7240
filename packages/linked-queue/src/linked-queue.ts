import {
  checkIterable,
  type Helpers,
  initialValues,
  newOfSameClass,
  toInteger,
  type WithHelpers,
} from '@lifofifo/common';
import type { Queue } from '@lifofifo/contract';
import { BaseQueue } from '@lifofifo/contract/base';
import { SinglyStore } from '@lifofifo/linked-list/internal';

/** A queue with a node for each value: adding and removing are O(1) every time. */
export class LinkedQueue<T> extends BaseQueue<T> implements Queue<T> {
  /** Its head is the front. */
  readonly #store = new SinglyStore<T>();

  /** Takes any iterable, front first. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) this.#store.appendAll(initialValues(this, values, arguments.length));
  }

  /** A queue of the arguments, front first. */
  static of<T>(...values: T[]): LinkedQueue<T> {
    return new this(values);
  }

  /** `'LinkedQueue'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'LinkedQueue';
  }

  get size(): number {
    return this.#store.size;
  }

  /** Adds each value at the back, one after another. Cost: O(1) a value, every time. */
  enqueue(...values: T[]): this {
    // With one value the rest array does not escape, so V8 never allocates it.
    if (values.length === 1) this.#store.append(values[0]);
    else this.#store.appendAll(values);
    return this;
  }

  enqueueAll(values: Iterable<T>): this {
    checkIterable('enqueue', values);
    this.#store.appendAll(values === this ? this.#store.toArray() : values);
    return this;
  }

  /** Removes and returns the front value; `undefined` when empty. Cost: O(1), every time. */
  dequeue(): T | undefined {
    return this.#store.removeHead();
  }

  peek(): T | undefined {
    return this.#store.first();
  }

  /** The value that `toArray().at(index)` would give. Cost: O(index), but O(1) for the last. */
  at(index: number): T | undefined {
    return this.#store.at(toInteger(index));
  }

  includes(value: T): boolean {
    return this.#store.includes(value);
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @inheritDoc */
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    return this.#store.values();
  }

  toArray(): T[] {
    return this.#store.toArray();
  }

  clear(): this {
    this.#store.clear();
    return this;
  }

  clone(): this {
    const copy = newOfSameClass(this);
    copy.#store.copy(this.#store);
    return copy;
  }
}
