import { show } from '@lifofifo/common';
import { readThrough } from './overrides';
import { showValues } from './show-values';

/** The `Stack` of shtack. It starts empty, and is read top first. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Programs for the original rely on it.
export class Stack<T = any> {
  /** @internal */
  declare _bottomFirst: T[];

  /** Takes no values. */
  constructor() {
    this._bottomFirst = [];
  }

  /** How many values it holds. */
  get size(): number {
    return this._bottomFirst.length;
  }

  /** Whether it holds no value. */
  isEmpty(): boolean {
    return this._bottomFirst.length === 0;
  }

  /** The top value, left in place; `undefined` when empty. */
  peek(): T | undefined {
    const values = this._bottomFirst;
    return values.length > 0 ? values[values.length - 1] : undefined;
  }

  /** Pushes exactly one value. */
  push(value: T): this {
    this._bottomFirst.push(value);
    return this;
  }

  /** Removes and returns the top value; `undefined` when empty. */
  pop(): T | undefined {
    return this._bottomFirst.pop();
  }

  /** Removes every value. */
  clear(): this {
    this._bottomFirst = [];
    return this;
  }

  /** One `pop` and two `push` calls, which a subclass may override. */
  duplicate(): this {
    if (this._bottomFirst.length === 0) return this;
    const top = this.pop() as T;
    this.push(top);
    this.push(top);
    return this;
  }

  /** Exchanges the top two values. Does nothing with fewer. */
  swap(): this {
    const { length } = this._bottomFirst;
    if (length > 1) reverse(this._bottomFirst, length - 2, length);
    return this;
  }

  /** Turns the stack upside down, in place. */
  reverse(): this {
    this._bottomFirst.reverse();
    return this;
  }

  /** Moves the bottom `n` values to the top, rounding down. Does nothing unless `0 < n < size`. */
  rotateLeft(n: number): this {
    return raise(this, Math.floor(Number(n)));
  }

  /** Moves the top `n` values to the bottom, rounding up. Does nothing unless `0 < n < size`. */
  rotateRight(n: number): this {
    return raise(this, this._bottomFirst.length - Math.ceil(Number(n)));
  }

  /** Compares with `===`, so it never finds `NaN`. */
  includes(value: T): boolean {
    return value === value && this._bottomFirst.indexOf(value) >= 0;
  }

  /** Visits the values that were there when it began. */
  forEach(callback: (value: T) => void): this {
    // This does not use the iterator. The original has none, so a subclass's may well call toArray().
    const values = topFirst(this);
    if (values.length > 0 && typeof callback !== 'function') {
      throw new TypeError(`forEach() takes a function, but got ${show(callback)}.`);
    }
    values.forEach((value) => callback(value));
    return this;
  }

  /** Goes through `forEach`, which a subclass may override. */
  toArray(): T[] {
    const stored = (): T[] => topFirst(this);
    return this.forEach === ourForEach ? stored() : readThrough(this, () => visited(this), stored);
  }

  /** Yields the values that were there when it began. */
  [Symbol.iterator](): IterableIterator<T> {
    return topFirst(this).values();
  }
}

// eslint-disable-next-line @typescript-eslint/unbound-method -- It is only compared.
const ourForEach = Stack.prototype.forEach;

function visited<T>(stack: Stack<T>): T[] {
  const values: T[] = [];
  stack.forEach((value) => void values.push(value));
  return values;
}

const topFirst = <T>(stack: Stack<T>): T[] => stack._bottomFirst.slice().reverse();

/** Up to this many values, three reversals in place are faster than moving values in bulk. */
const SHORT = 64;

/** This many arguments always fit on the call stack. */
const MAX_ARGUMENTS = 4096;

/**
 * Moves the bottom `count` values to the top. It avoids `concat`, which V8 makes about a hundred times
 * slower once any library has defined `Symbol.isConcatSpreadable`.
 */
function raise<S extends Stack<unknown>>(stack: S, count: number): S {
  const values = stack._bottomFirst;
  const { length } = values;
  if (!(count > 0 && count < length)) return stack;
  if (length <= SHORT || Math.min(count, length - count) > MAX_ARGUMENTS) {
    reverse(values, 0, count);
    reverse(values, count, length);
    reverse(values, 0, length);
  } else if (count <= length / 2) values.push(...values.splice(0, count));
  else values.unshift(...values.splice(count));
  return stack;
}

function reverse(values: unknown[], start: number, end: number): void {
  while (start < --end) {
    const value = values[start];
    values[start++] = values[end];
    values[end] = value;
  }
}

showValues(Stack.prototype, 'Stack', (stack) => stack._bottomFirst.length);

// The original is CommonJS, so in native ESM it has this default export.
export default {
  /** The same as the named export. */
  Stack,
};
