import type { Queue } from '@lifofifo/contract';
import { BaseDrain } from '@lifofifo/contract/internal';

/** Sees one class of queue only: `BaseDrain` says why. */
export class DequeDrain<T> extends BaseDrain<T, Queue<T>> {
  next(): IteratorResult<T> {
    const queue = this.source;
    const done = queue === undefined || queue.size === 0;
    if (done) this.source = undefined;
    return { value: done ? undefined : queue.dequeue(), done } as IteratorResult<T>;
  }
}
