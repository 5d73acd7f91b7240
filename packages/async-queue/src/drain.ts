import { BaseDrain } from '@lifofifo/contract/base';
import type { AsyncStore } from './store';

/** Takes a value on each step, until a step finds none to take. */
export class AsyncQueueDrain<T> extends BaseDrain<T, AsyncStore<T>> {
  next(): IteratorResult<T> {
    const store = this.source;
    const done = store === undefined || !store.canTake();
    if (done) this.source = undefined;
    return { value: done ? undefined : store.takeNow(), done } as IteratorResult<T>;
  }
}
