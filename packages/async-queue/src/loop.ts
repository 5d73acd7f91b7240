import { ArrayQueue } from '@lifofifo/array-queue';
import { makeOpaque } from '@lifofifo/contract/internal';
import { type Signal, throwIfAborted } from './signal';
import type { Store } from './store';
import { Step } from './waiters';

/**
 * Takes a value for each `next`, and none ahead. It is no async generator, whose `return` would wait
 * behind a waiting `next`, and whose `yield` would unwrap a value that is a promise.
 */
export class Loop<T> implements AsyncIterableIterator<T> {
  /** Dropped once the loop has been left. */
  private store: Store<T> | undefined;
  private readonly signal: Signal | undefined;
  private readonly steps = new ArrayQueue<Step<T>>();

  constructor(store: Store<T>, signal: Signal | undefined) {
    this.store = store;
    this.signal = signal;
  }

  next(): Promise<IteratorResult<T>> {
    const { store, signal } = this;
    if (store === undefined) return Promise.resolve({ value: undefined, done: true });
    try {
      throwIfAborted(signal);
      if (store.canTake()) return Promise.resolve({ value: store.takeNow(), done: false });
      const step = new Step(this.steps, signal);
      store.wait(step);
      return step.promise;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Ends this loop alone. Its steps that wait settle as done, and take nothing. */
  return(value?: unknown): Promise<IteratorResult<T>> {
    this.store = undefined;
    for (const step of this.steps.toArray()) {
      // A step that is being handed a value has left its line, and must get that value.
      if (step.line === undefined) continue;
      step.line.leave(step);
      step.end();
    }
    return Promise.resolve({ value, done: true });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

makeOpaque(Loop.prototype, 'AsyncIterator');
