import { ArrayStack } from '@lifofifo/array-stack';
import { bind, present, valuesToPush } from './shared';

/** A stack that behaves as a thin wrapper of `Array` would. Its three methods are bound. */
export class Stack<T> {
  readonly #stack = new ArrayStack<T>();

  /** Takes values in the order of pushing: the **last** is the top. */
  constructor(values?: Iterable<T> | null) {
    this.#stack.pushAll(valuesToPush('Stack', values));
    bind(this, ['push', 'pop', 'peek']);
  }

  get length(): number {
    return this.#stack.size;
  }

  /** Returns the new length. */
  push(...values: T[]): number {
    // Spreading the values a second time would halve how many fit on the call stack.
    return (values.length === 1 ? this.#stack.push(values[0]) : this.#stack.pushAll(values)).size;
  }

  pop(): T | undefined {
    return this.#stack.pop();
  }

  peek(): T | undefined {
    return this.#stack.peek();
  }

  /** **Bottom first**, and by index, so that it follows changes as an array's iterator does. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (let i = 0; i < this.#stack.size; i++) yield this.#stack.at(-1 - i) as T;
  }
}

present(Stack.prototype, 'Stack');
