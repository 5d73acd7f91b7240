import { ClosedError } from './closed-error';
import { type AnyWaiter, Waiter } from './wait-list';
import type { Signal } from './signal';

export class Putter<T> extends Waiter<void> {
  readonly value: T;

  constructor(value: T, signal: Signal | undefined) {
    super(signal);
    this.value = value;
  }

  /** Its value is in. */
  accept(): void {
    this.resolve();
  }
}

/** A `take`, a `takeUpTo`, or a `next()` of an async iterator. */
export interface Consumer<T> extends AnyWaiter {
  receive(value: T): void;
  /** The queue is empty, and was closed with no reason. */
  end(): void;
}

export class Taker<T> extends Waiter<T> implements Consumer<T> {
  receive(value: T): void {
    this.resolve(value);
  }

  end(): void {
    this.fail(new ClosedError('The queue is closed, and has no more values to take.'));
  }
}

/** A `waitForValue`. */
export class Observer extends Waiter<boolean> {
  wake(): void {
    this.resolve(true);
  }

  end(): void {
    this.resolve(false);
  }
}
