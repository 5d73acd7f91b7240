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
  readonly length: number;
  push(...values: T[]): number;
  pop(): T | undefined;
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
