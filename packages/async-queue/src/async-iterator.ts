import { ArrayQueue } from '@lifofifo/array-queue';
import { makeOpaque } from '@lifofifo/contract/internal';
import { Waiter } from './line';
import { type Signal, throwIfAborted } from './signal';
import type { Store } from './store';
import type { Consumer } from './waiters';

/** Where the runtime lacks the symbol, compilers that lower `await using` look for this one. */
const DISPOSE: unique symbol = ((Symbol as { asyncDispose?: symbol }).asyncDispose ??
  Symbol.for('Symbol.asyncDispose')) as never;

/**
 * Takes a value for each `next`, and none ahead. It is no async generator, whose `return` would wait
 * behind a waiting `next`, and whose `yield` would unwrap a value that is a promise.
 */
export class Loop<T> implements AsyncIterableIterator<T> {
  /** Its unsettled steps. They share a line and a signal, so the oldest always settles first. */
  readonly steps = new ArrayQueue<Step<T>>();
  /** Dropped once the loop is done. A step that rejects leaves it, so the next one rejects too. */
  private store: Store<T> | undefined;
  private readonly signal: Signal | undefined;
  /** Dropped as it is called. */
  private onEnd: (() => unknown) | undefined;

  constructor(store: Store<T>, signal: Signal | undefined, onEnd: (() => unknown) | undefined) {
    this.store = store;
    this.signal = signal;
    this.onEnd = onEnd;
  }

  next(): Promise<IteratorResult<T>> {
    const { store, signal } = this;
    if (store === undefined) return Promise.resolve({ value: undefined, done: true });
    try {
      throwIfAborted(signal);
      if (store.canTake()) return Promise.resolve({ value: store.takeNow(), done: false });
      const step = new Step(this, signal);
      store.wait(step);
      return step.promise;
    } catch (error) {
      return Promise.reject(this.failure(error));
    }
  }

  return(value?: unknown): Promise<IteratorResult<T>> {
    return new Promise((resolve) => resolve(this.finish(value)));
  }

  throw(error?: unknown): Promise<IteratorResult<T>> {
    return new Promise((_resolve, reject) => {
      this.finish(undefined);
      reject(error);
    });
  }

  async [DISPOSE](): Promise<void> {
    await this.return();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** Ends this loop alone. Its steps that wait settle as done, and take nothing. Throws what `onEnd` does. */
  finish(value: unknown): IteratorResult<T> {
    if (this.store !== undefined) {
      this.store = undefined;
      for (const step of this.steps.toArray()) {
        // A step that is being handed a value has left its line, and must get that value.
        if (step.line === undefined) continue;
        step.line.leave(step);
        step.end();
      }
      this.tellOwner();
    }
    return { value, done: true };
  }

  /** What a step that failed for `reason` rejects with: that, unless `onEnd` throws. */
  failure(reason: unknown): unknown {
    try {
      this.tellOwner();
      return reason;
    } catch (error) {
      return error;
    }
  }

  private tellOwner(): void {
    const { onEnd } = this;
    this.onEnd = undefined;
    onEnd?.();
  }
}

makeOpaque(Loop.prototype, 'AsyncIterator');

/** A `next` that waits. */
class Step<T> extends Waiter<IteratorResult<T>> implements Consumer<T> {
  private readonly loop: Loop<T>;

  constructor(loop: Loop<T>, signal: Signal | undefined) {
    super(signal);
    this.loop = loop;
    loop.steps.enqueue(this);
  }

  receive(value: T): void {
    this.loop.steps.dequeue();
    this.resolve({ value, done: false });
  }

  end(): void {
    this.loop.steps.dequeue();
    try {
      this.resolve(this.loop.finish(undefined));
    } catch (error) {
      this.reject(error);
    }
  }

  override fail(reason: unknown): void {
    this.loop.steps.dequeue();
    this.reject(this.loop.failure(reason));
  }
}
