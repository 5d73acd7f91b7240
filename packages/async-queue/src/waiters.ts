import type { ArrayQueue } from '@lifofifo/array-queue';
import { ClosedError } from './closed-error';
import { type AnyWaiter, Waiter } from './line';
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

/** A `take`, or a step of a loop. */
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

/** A `next` of a loop. */
export class Step<T> extends Waiter<IteratorResult<T>> implements Consumer<T> {
  /** Its loop's unsettled steps. They share a line and a signal, so the oldest always settles first. */
  private readonly steps: ArrayQueue<Step<T>>;

  constructor(steps: ArrayQueue<Step<T>>, signal: Signal | undefined) {
    super(signal);
    this.steps = steps.enqueue(this);
  }

  receive(value: T): void {
    this.steps.dequeue();
    this.resolve({ value, done: false });
  }

  end(): void {
    this.steps.dequeue();
    this.resolve({ value: undefined, done: true });
  }

  override fail(reason: unknown): void {
    this.steps.dequeue();
    super.fail(reason);
  }
}
