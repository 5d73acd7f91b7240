import { makeOpaque } from '@lifofifo/common';
import { type Signal, throwIfAborted } from './signal';
import type { AsyncStore } from './store';
import { Waiter } from './wait-list';
import type { Consumer } from './waiters';

/** Where the runtime lacks the symbol, compilers that transpile `await using` look for this one. */
const DISPOSE: unique symbol = ((Symbol as { asyncDispose?: symbol }).asyncDispose ??
  Symbol.for('Symbol.asyncDispose')) as never;

/**
 * Takes a value for each `next()`, and none ahead. It is not an async generator, whose `return()` would
 * wait behind a waiting `next()`, and whose `yield` would unwrap a value that is a promise.
 *
 * Its calls settle in the order they were made. A `next()` that rejects calls `onEnd`, but does not end
 * the iterator: a later `next()` asks the queue again. After an abort or `close(reason)` that call
 * rejects too. After an error of the backing it may get a value.
 */
export class QueueIterator<T> implements AsyncIterableIterator<T> {
  /** The newest of its calls that have not settled. Those calls form a doubly linked list. */
  newest: PendingCall<T> | undefined = undefined;
  /** Dropped once the iterator is done. */
  private store: AsyncStore<T> | undefined;
  private readonly signal: Signal | undefined;
  /** Dropped as it is called. */
  private onEnd: (() => unknown) | undefined;

  constructor(
    store: AsyncStore<T>,
    signal: Signal | undefined,
    onEnd: (() => unknown) | undefined,
  ) {
    this.store = store;
    this.signal = signal;
    this.onEnd = onEnd;
  }

  next(): Promise<IteratorResult<T>> {
    const { store, signal } = this;
    if (store === undefined) return this.leaveWith(undefined);
    let call: PendingCall<T> | undefined;
    try {
      throwIfAborted(signal);
      if (store.canTake() && this.newest === undefined) {
        return Promise.resolve({ value: store.takeNow(), done: false });
      }
      store.wait((call = new PendingCall(this, signal)));
    } catch (error) {
      (call ??= new PendingCall(this, undefined)).fail(error);
    }
    return call.promise;
  }

  return(value?: unknown): Promise<IteratorResult<T>> {
    return this.leaveWith(value);
  }

  throw(error?: unknown): Promise<IteratorResult<T>> {
    return this.leave((call) => call.giveError(error));
  }

  async [DISPOSE](): Promise<void> {
    await this.return();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /**
   * Ends this iterator alone, because of `call`. The other waiting calls are done, and take
   * nothing.
   */
  finish(call: PendingCall<T>, give: Give<T>): void {
    const { store } = this;
    this.store = undefined;
    if (store !== undefined) {
      for (let other = this.newest; other !== undefined; other = other.earlier) other.withdraw();
    }
    this.callOnEnd(store, call, give);
  }

  /** `call` has failed, which ends the iterator for its owner but leaves it usable. */
  report(call: PendingCall<T>, reason: unknown): void {
    this.callOnEnd(this.store, call, () => call.giveError(reason));
  }

  private leaveWith(value: unknown): Promise<IteratorResult<T>> {
    if (this.newest !== undefined || this.onEnd !== undefined) {
      return this.leave((call) => call.giveDone(value));
    }
    // There is nothing to wait for, and so no need of a pending call.
    this.store = undefined;
    return Promise.resolve({ value, done: true });
  }

  private leave(give: Give<T>): Promise<IteratorResult<T>> {
    const call = new PendingCall(this, undefined);
    this.finish(call, give);
    return call.promise;
  }

  /** Calls `onEnd` if that is still due, and then gives `call` its outcome, or what `onEnd` threw. */
  private callOnEnd(store: AsyncStore<T> | undefined, call: PendingCall<T>, give: Give<T>): void {
    const { onEnd } = this;
    if (onEnd === undefined) return give(call);
    this.onEnd = undefined;
    store!.whenIdle(() => {
      try {
        onEnd();
      } catch (error) {
        return call.giveError(error);
      }
      give(call);
    });
  }
}

makeOpaque(QueueIterator.prototype, 'AsyncIterator');

type Give<T> = (call: PendingCall<T>) => void;

/** A call of an iterator that has not settled. It settles only after the calls that came before it. */
class PendingCall<T> extends Waiter<IteratorResult<T>> implements Consumer<T> {
  /** Its neighbours among the iterator's calls that have not settled. */
  earlier: PendingCall<T> | undefined;
  private later: PendingCall<T> | undefined = undefined;
  private readonly iterator: QueueIterator<T>;
  /** Settles the promise. It is set while the outcome is known and an earlier call's is not. */
  private settle: (() => void) | undefined = undefined;

  constructor(iterator: QueueIterator<T>, signal: Signal | undefined) {
    super(signal);
    this.iterator = iterator;
    this.earlier = iterator.newest;
    if (this.earlier !== undefined) this.earlier.later = this;
    iterator.newest = this;
  }

  receive(value: T): void {
    this.giveResult({ value, done: false });
  }

  end(): void {
    this.iterator.finish(this, () => this.giveDone(undefined));
  }

  override fail(reason: unknown): void {
    this.iterator.report(this, reason);
  }

  /**
   * Stops waiting, and is done. A call that is in no wait list is being served, and keeps its
   * outcome.
   */
  withdraw(): void {
    if (this.list === undefined) return;
    this.list.leave(this);
    this.giveDone(undefined);
  }

  giveDone(value: unknown): void {
    this.giveResult({ value, done: true });
  }

  giveError(error: unknown): void {
    this.settleInOrder(this.reject, error);
  }

  private giveResult(result: IteratorResult<T>): void {
    this.settleInOrder(this.resolve, result);
  }

  private settleInOrder<Outcome>(settle: (outcome: Outcome) => void, outcome: Outcome): void {
    if (this.earlier !== undefined) return void (this.settle = settle.bind(undefined, outcome));
    settle(outcome);
    for (let call = this.unlink(); call?.settle !== undefined; call = call.unlink()) call.settle();
  }

  /** Leaves the list, in which it must be the oldest call. Returns the call that now is. */
  private unlink(): PendingCall<T> | undefined {
    const { later } = this;
    if (later === undefined) this.iterator.newest = undefined;
    else later.earlier = undefined;
    return later;
  }
}
