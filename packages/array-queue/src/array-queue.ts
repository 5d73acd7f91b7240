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
import { QueueStore } from './store';

/** A queue on blocks of array slots: 8 bytes a value, and no copying as a long one grows. */
export class ArrayQueue<T> extends BaseQueue<T> implements Queue<T> {
  readonly #store = new QueueStore<T>();

  /** Takes any iterable, front first. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) this.#store.load(initialValues(this, values, arguments.length));
  }

  /** A queue of the arguments, front first. */
  static of<T>(...values: T[]): ArrayQueue<T> {
    return new this(values);
  }

  /** `'ArrayQueue'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'ArrayQueue';
  }

  get size(): number {
    return this.#store.size;
  }

  enqueue(...values: T[]): this {
    // With one value the rest array does not escape, so V8 never allocates it.
    if (values.length === 1) this.#store.add(values[0]);
    else this.#store.addEach(values);
    return this;
  }

  enqueueAll(values: Iterable<T>): this {
    checkIterable('enqueue', values);
    this.#store.addAll(values === this ? new ArrayQueue(values) : values);
    return this;
  }

  dequeue(): T | undefined {
    return this.#store.take();
  }

  peek(): T | undefined {
    return this.#store.peek();
  }

  /** The value that `toArray().at(index)` would give. Cost: O(1). */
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
