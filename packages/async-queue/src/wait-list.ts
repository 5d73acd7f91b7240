import { listen, stopListening } from './listeners';
import { reasonOf, type Signal } from './signal';

/** A call that waits. It holds its own links, so it can leave from the middle of its line in O(1). */
export abstract class Waiter<Result> {
  readonly promise: Promise<Result>;
  readonly signal: Signal | undefined;
  line: Line<AnyWaiter> | undefined = undefined;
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
    this.line!.leave(this);
    this.fail(reasonOf(this.signal!));
  }
}

export type AnyWaiter = Pick<Waiter<unknown>, keyof Waiter<unknown>>;

/** Waiters in order of arrival. One listens to its signal exactly while it is in a line. */
export class Line<W extends AnyWaiter> {
  private first: AnyWaiter | undefined = undefined;
  private last: AnyWaiter | undefined = undefined;

  isEmpty(): boolean {
    return this.first === undefined;
  }

  join(waiter: W): void {
    if (waiter.signal !== undefined) listen(waiter.signal, waiter);
    waiter.line = this;
    waiter.ahead = this.last;
    if (this.last === undefined) this.first = waiter;
    else this.last.behind = waiter;
    this.last = waiter;
  }

  leave(waiter: W): void {
    const { ahead, behind } = waiter;
    if (ahead === undefined) this.first = behind;
    else ahead.behind = behind;
    if (behind === undefined) this.last = ahead;
    else behind.ahead = ahead;
    waiter.line = waiter.ahead = waiter.behind = undefined;
    if (waiter.signal !== undefined) stopListening(waiter.signal, waiter);
  }

  /** Takes out the first waiter, which there must be, and returns it if it is still to be served. */
  next(): W | undefined {
    const waiter = this.first as W;
    // A signal is aborted before we hear of it, and another of its listeners may have called us.
    if (waiter.signal?.aborted) return void waiter.abort();
    this.leave(waiter);
    return waiter;
  }
}
