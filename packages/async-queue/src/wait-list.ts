import { listen, stopListening } from './listeners';
import { reasonOf, type Signal } from './signal';

/**
 * A call that waits. It holds its own links, so it can leave from the middle of its wait list in
 * O(1).
 */
export abstract class Waiter<Result> {
  readonly promise: Promise<Result>;
  readonly signal: Signal | undefined;
  list: WaitList<AnyWaiter> | undefined = undefined;
  ahead: AnyWaiter | undefined = undefined;
  behind: AnyWaiter | undefined = undefined;
  protected resolve!: (result: Result) => void;
  protected reject!: (reason: unknown) => void;

  constructor(signal: Signal | undefined) {
    this.signal = signal;
    this.promise = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
  }

  fail(reason: unknown): void {
    this.reject(reason);
  }

  abort(): void {
    this.list!.leave(this);
    this.fail(reasonOf(this.signal!));
  }
}

export type AnyWaiter = Pick<Waiter<unknown>, keyof Waiter<unknown>>;

/**
 * A doubly linked list of waiters, in order of arrival. A waiter listens to its signal exactly
 * while it is in one.
 */
export class WaitList<W extends AnyWaiter> {
  private first: AnyWaiter | undefined = undefined;
  private last: AnyWaiter | undefined = undefined;

  isEmpty(): boolean {
    return this.first === undefined;
  }

  join(waiter: W): void {
    if (waiter.signal !== undefined) listen(waiter.signal, waiter);
    waiter.list = this;
    waiter.ahead = this.last;
    if (this.last === undefined) this.first = waiter;
    else this.last.behind = waiter;
    this.last = waiter;
  }

  /** Puts back, ahead of all others, a waiter that `removeFirst` gave. */
  rejoin(waiter: W): void {
    if (waiter.signal !== undefined) listen(waiter.signal, waiter);
    waiter.list = this;
    waiter.behind = this.first;
    if (this.first === undefined) this.last = waiter;
    else this.first.ahead = waiter;
    this.first = waiter;
  }

  leave(waiter: W): void {
    const { ahead, behind } = waiter;
    if (ahead === undefined) this.first = behind;
    else ahead.behind = behind;
    if (behind === undefined) this.last = ahead;
    else behind.ahead = ahead;
    waiter.list = waiter.ahead = waiter.behind = undefined;
    if (waiter.signal !== undefined) stopListening(waiter.signal, waiter);
  }

  /** Removes the first waiter, which must exist. Returns it, unless it turns out to be aborted. */
  removeFirst(): W | undefined {
    const waiter = this.first as W;
    // A signal is aborted before our listener runs, and an earlier listener may have called the queue.
    if (waiter.signal?.aborted) return void waiter.abort();
    this.leave(waiter);
    return waiter;
  }
}
