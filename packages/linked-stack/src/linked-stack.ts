import {
  checkIterable,
  type Helpers,
  initialValues,
  newOfSameClass,
  rotation,
  toInteger,
  type WithHelpers,
} from '@lifofifo/common';
import type { Stack } from '@lifofifo/contract';
import { BaseStack } from '@lifofifo/contract/base';
import { SinglyStore } from '@lifofifo/linked-list/internal';

/** A stack with a node for each value: adding and removing are O(1) every time. */
export class LinkedStack<T> extends BaseStack<T> implements Stack<T> {
  /** Its head is the top. */
  readonly #store = new SinglyStore<T>();

  /** Takes any iterable, **top first**: `new LinkedStack([1, 2, 3]).pop()` is 1. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) this.#store.appendAll(initialValues(this, values, arguments.length));
  }

  /** A stack of the arguments, **top first**. */
  static of<T>(...values: T[]): LinkedStack<T> {
    return new this(values);
  }

  /** `'LinkedStack'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'LinkedStack';
  }

  get size(): number {
    return this.#store.size;
  }

  /** Puts each value on top, one after another. Cost: O(1) a value, every time. */
  push(...values: T[]): this {
    // With one value the rest array does not escape, so V8 never allocates it.
    if (values.length === 1) this.#store.prepend(values[0]);
    else this.#store.prependAll(values);
    return this;
  }

  pushAll(values: Iterable<T>): this {
    checkIterable('push', values);
    this.#store.prependAll(values === this ? this.#store.toArray() : values);
    return this;
  }

  /** Removes and returns the top value; `undefined` when empty. Cost: O(1), every time. */
  pop(): T | undefined {
    return this.#store.removeHead();
  }

  swap(): this {
    const store = this.#store;
    if (store.size > 1) {
      const top = store.removeHead() as T;
      const second = store.removeHead() as T;
      store.prepend(top);
      store.prepend(second);
    }
    return this;
  }

  reverse(): this {
    this.#store.reverse();
    return this;
  }

  /**
   * Moves the top `n` values to the bottom. `n` wraps around the size; a negative one rotates in
   * the opposite direction.
   *
   * Throws a `RangeError` if `n` is not an integer.
   *
   * Cost: O(n), once wrapped.
   */
  rotateRight(n: number): this {
    this.#store.rotate(rotation('rotateRight', n, this.#store.size));
    return this;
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
