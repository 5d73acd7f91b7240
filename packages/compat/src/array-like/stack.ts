import { ArrayStack } from '@lifofifo/array-stack';
import { bind, present, valuesToPush } from './shared';

/** A stack that behaves as a thin wrapper of `Array` would. Its three methods are bound. */
export class Stack<T> {
  readonly #store: ArrayStack<T>;

  /** Takes values in the order of pushing: the **last** is the top. */
  constructor(values?: Iterable<T> | null) {
    // The constructor makes an array's blocks at once, where pushing would grow the first many times.
    this.#store = new ArrayStack(valuesToPush('Stack', values)).reverse();
    bind(this, ['push', 'pop', 'peek']);
  }

  /** How many values it holds. */
  get length(): number {
    return this.#store.size;
  }

  /** Returns the new length. */
  push(...values: T[]): number {
    // Spreading the values a second time would halve how many fit on the call stack.
    const stack = this.#store;
    return (values.length === 1 ? stack.push(values[0]) : stack.pushAll(values)).size;
  }

  /** Removes and returns the top value; `undefined` when empty. */
  pop(): T | undefined {
    return this.#store.pop();
  }

  /** The top value, left in place; `undefined` when empty. */
  peek(): T | undefined {
    return this.#store.peek();
  }

  /** **Bottom first**, and by index, so that it follows changes as an array's iterator does. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (let i = 0; i < this.#store.size; i++) yield this.#store.at(-1 - i) as T;
  }
}

present(Stack.prototype, 'Stack');
