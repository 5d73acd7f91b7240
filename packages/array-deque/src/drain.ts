import type { Queue } from '@lifofifo/contract';
import { BaseDrain } from '@lifofifo/contract/base';

/** A separate class keeps V8's type feedback specific to this queue. See `BaseDrain`. */
export class DequeDrain<T> extends BaseDrain<T, Queue<T>> {
  next(): IteratorResult<T> {
    const queue = this.source;
    const done = queue === undefined || queue.size === 0;
    if (done) this.source = undefined;
    return { value: done ? undefined : queue.dequeue(), done } as IteratorResult<T>;
  }
}
