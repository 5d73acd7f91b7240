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
import { StackStore } from './store';

/** A stack on blocks of array slots: 8 bytes a value, and no copying as a large one grows. */
export class ArrayStack<T> extends BaseStack<T> implements Stack<T> {
  readonly #store = new StackStore<T>();

  /** Takes any iterable, **top first**: `new ArrayStack([1, 2, 3]).pop()` is 1. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) this.#store.load(initialValues(this, values, arguments.length));
  }

  /** A stack of the arguments, **top first**. */
  static of<T>(...values: T[]): ArrayStack<T> {
    return new this(values);
  }

  /** `'ArrayStack'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'ArrayStack';
  }

  get size(): number {
    return this.#store.size;
  }

  push(...values: T[]): this {
    // With one value the rest array does not escape, so V8 never allocates it.
    if (values.length === 1) this.#store.add(values[0]);
    else this.#store.addEach(values);
    return this;
  }

  pushAll(values: Iterable<T>): this {
    checkIterable('push', values);
    this.#store.addAll(values === this ? new ArrayStack(values) : values);
    return this;
  }

  pop(): T | undefined {
    return this.#store.take();
  }

  swap(): this {
    this.#store.reverseTop(2);
    return this;
  }

  reverse(): this {
    this.#store.reverseTop(Infinity);
    return this;
  }

  rotateRight(n: number): this {
    this.#store.rotate(rotation('rotateRight', n, this.size));
    return this;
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
