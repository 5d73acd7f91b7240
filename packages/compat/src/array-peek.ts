declare global {
  interface Array<T> {
    /** The last element; `undefined` when empty. Added by `@lifofifo/compat/array-peek`. */
    peek(): T | undefined;
  }
}

/**
 * A stack that a plain array satisfies, once this module has run. `import type` alone does not run
 * it: also write `import '@lifofifo/compat/array-peek'`.
 */
export interface Stack<T> extends Iterable<T> {
  /** How many values it holds. */
  readonly length: number;
  /** Adds on top, and returns the new length. */
  push(...values: T[]): number;
  /** Removes and returns the top value; `undefined` when empty. */
  pop(): T | undefined;
  /** The top value, left in place; `undefined` when empty. */
  peek(): T | undefined;
}

if (!Object.hasOwn(Array.prototype, 'peek')) {
  Object.defineProperty(Array.prototype, 'peek', {
    value: function peek<T>(this: T[]): T | undefined {
      return this.at(-1);
    },
    writable: true,
    configurable: true,
  });
}
