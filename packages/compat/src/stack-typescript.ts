import { LinkedList } from './linked-list-typescript';
import { showValues } from './show-values';

/** The `Stack` of stack-typescript. The constructor's first argument is the top. */
export class Stack<T> extends LinkedList<T> {
  /** `null` when empty. */
  get top(): T {
    return this.head;
  }

  /** The same as `length`. */
  get size(): number {
    return this.length;
  }

  /** Returns `true`. Typed `void` as in the original, so that existing overrides still compile. */
  push(value: T): void;
  push(value: T): boolean {
    this.prepend(value);
    return true;
  }

  /** `undefined` when empty. */
  pop(): T {
    return this.removeHead();
  }
}

showValues(Stack.prototype, 'Stack', (stack) => stack._length);

// The original is CommonJS, so in native ESM it has this default export.
export default {
  /** The same as the named export. */
  Stack,
};
