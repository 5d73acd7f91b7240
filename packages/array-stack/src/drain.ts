import type { Stack } from '@lifofifo/contract';
import { BaseDrain } from '@lifofifo/contract/base';

/** A separate class keeps V8's type feedback specific to this stack. See `BaseDrain`. */
export class ArrayStackDrain<T> extends BaseDrain<T, Stack<T>> {
  next(): IteratorResult<T> {
    const stack = this.source;
    const done = stack === undefined || stack.size === 0;
    if (done) this.source = undefined;
    return { value: done ? undefined : stack.pop(), done } as IteratorResult<T>;
  }
}
