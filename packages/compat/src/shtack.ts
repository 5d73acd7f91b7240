import { ArrayStack } from '@lifofifo/array-stack';
import { checkFunction } from '@lifofifo/contract/internal';
import { showValues } from './show-values';

/** The `Stack` of shtack. It starts empty, and is read top first. */
export class Stack<T = unknown> {
  readonly #stack = new ArrayStack<T>();

  static {
    showValues(this.prototype, 'Stack', (stack) => stack.#stack.size);
  }

  get size(): number {
    return this.#stack.size;
  }

  isEmpty(): boolean {
    return this.#stack.isEmpty();
  }

  peek(): T | undefined {
    return this.#stack.peek();
  }

  /** Pushes exactly one value. */
  push(value: T): this {
    this.#stack.push(value);
    return this;
  }

  pop(): T | undefined {
    return this.#stack.pop();
  }

  clear(): this {
    this.#stack.clear();
    return this;
  }

  duplicate(): this {
    this.#stack.duplicate();
    return this;
  }

  swap(): this {
    this.#stack.swap();
    return this;
  }

  reverse(): this {
    this.#stack.reverse();
    return this;
  }

  /** Moves the bottom `n` values to the top. Does nothing unless `0 < n < size`. */
  rotateLeft(n: number): this {
    this.#stack.rotateLeft(this.#turns(n));
    return this;
  }

  /** Moves the top `n` values to the bottom. Does nothing unless `0 < n < size`. */
  rotateRight(n: number): this {
    this.#stack.rotateRight(this.#turns(n));
    return this;
  }

  /** Compares with `===`, so it never finds `NaN`. */
  includes(value: T): boolean {
    return !Number.isNaN(value) && this.#stack.includes(value);
  }

  /** Visits the values that were there when it began. */
  forEach(callback: (value: T) => void): this {
    checkFunction('forEach', callback);
    for (const value of this) callback(value);
    return this;
  }

  toArray(): T[] {
    return this.#stack.toArray();
  }

  /** Yields the values that were there when it began. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.#stack.toArray().values();
  }

  #turns(n: number): number {
    return typeof n === 'number' && n > 0 && n < this.#stack.size ? Math.trunc(n) : 0;
  }
}
