import type { Stack } from '@lifofifo/contract';
import { BaseDrain } from '@lifofifo/contract/internal';

/** Sees one class of stack only: `BaseDrain` says why. */
export class LinkedStackDrain<T> extends BaseDrain<T, Stack<T>> {
  next(): IteratorResult<T> {
    const stack = this.source;
    const done = stack === undefined || stack.size === 0;
    if (done) this.source = undefined;
    return { value: done ? undefined : stack.pop(), done } as IteratorResult<T>;
  }
}
