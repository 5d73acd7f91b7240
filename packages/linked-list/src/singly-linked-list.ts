import {
  defineValues,
  type Helpers,
  initialValues,
  newOfSameClass,
  READ_VALUES,
  rotation,
  type WithHelpers,
} from '@lifofifo/common';
import type { Collection } from '@lifofifo/contract';
import { BaseCollection, Drain } from '@lifofifo/contract/base';
import { checkAppendAll } from './check-append-all';
import { SinglyStore } from './singly-store';

/** A list with two fields a node. It is read, and built, head first. */
export class SinglyLinkedList<T> extends BaseCollection<T> implements Collection<T> {
  readonly #store = new SinglyStore<T>();

  /** Takes any iterable, head first. */
  constructor(values?: Iterable<T> | null) {
    super();
    defineValues(this);
    if (arguments.length > 0) this.#store.load(initialValues(this, values, arguments.length));
  }

  /** A list of the arguments, head first. */
  static of<T>(...values: T[]): SinglyLinkedList<T> {
    return new this(values);
  }

  /** `'SinglyLinkedList'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'SinglyLinkedList';
  }

  get size(): number {
    return this.#store.size;
  }

  /** The first value; `undefined` when empty. Cost: O(1). */
  get head(): T | undefined {
    return this.#store.peek();
  }

  /** The last value; `undefined` when empty. Cost: O(1). */
  get tail(): T | undefined {
    return this.#store.at(-1);
  }

  peek(): T | undefined {
    return this.#store.peek();
  }

  /** Adds a value after the tail. Cost: O(1). */
  append(value: T): this {
    this.#store.pushBack(value);
    return this;
  }

  /**
   * Appends each value of an iterable of any length. Given the list itself, it adds one copy.
   *
   * Throws a `TypeError` if `values` is not iterable. If the iterable throws, the values it gave
   * before stay in.
   *
   * Cost: O(1) a value.
   */
  appendAll(values: Iterable<T>): this {
    checkAppendAll(values);
    this.#store.pushBackAll(values === this ? new SinglyLinkedList(values) : values);
    return this;
  }

  /** Adds a value before the head. Cost: O(1). */
  prepend(value: T): this {
    this.#store.pushFront(value);
    return this;
  }

  /** Removes and returns the first value; `undefined` when empty. Cost: O(1). */
  removeHead(): T | undefined {
    return this.#store.popFront();
  }

  /** Reverses the list in place. Cost: O(n). */
  reverse(): this {
    this.#store.reverse(this.#store.size);
    return this;
  }

  /**
   * Moves the first `n` values to the end. `n` wraps around the size; a negative one rotates in
   * the opposite direction.
   *
   * Throws a `RangeError` if `n` is not an integer.
   *
   * Cost: O(1) for each value that goes to the end.
   */
  rotate(n: number): this {
    this.#store.rotate(rotation('rotate', n, this.#store.size));
    return this;
  }

  /** The value that `toArray().at(index)` would give. Cost: O(index), but O(1) for the last. */
  at(index: number): T | undefined {
    return this.#store.at(index);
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

  drain<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @inheritDoc */
  drain(): IterableIterator<T>;
  drain(): IterableIterator<T> {
    return new Drain(this, () => this.removeHead());
  }

  toArray(): T[] {
    return this.#store.toArray();
  }

  clear(): this {
    this.#store.clear();
    return this;
  }

  clone(): this {
    const copy = newOfSameClass(this).clear();
    copy.#store.copy(this.#store);
    return copy;
  }

  /** @internal */
  [READ_VALUES](): T[] {
    return this.#store.toArray();
  }
}
