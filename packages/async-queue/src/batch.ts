import { show } from '@lifofifo/common';
import { afterRemoving } from '@lifofifo/contract/base';
import type { Signal, WaitOptions } from './signal';
import { Waiter } from './wait-list';
import type { Consumer } from './waiters';

// Every runtime has these, but the language's own types do not.
declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** The options of `takeUpTo()`. */
export type BatchOptions = WaitOptions & {
  /**
   * How many milliseconds to wait for more values after the first: from 0, the default, to 2³¹ − 1. Any
   * but 0 needs a finite `count`.
   */
  linger?: number | undefined;
};

/** A longer timer would fire at once. */
const MAX_LINGER = 2 ** 31 - 1;

/** Checks the count and the linger of `takeUpTo`, and returns the linger. */
export function readLinger(count: number, { linger = 0 }: BatchOptions = {}): number {
  if (count !== Infinity && !(Number.isInteger(count) && count > 0)) {
    refuse('Infinity or a positive integer as count', count);
  }
  if (typeof linger !== 'number' || !(linger >= 0 && linger <= MAX_LINGER)) {
    refuse(`a number from 0 to ${MAX_LINGER} as linger`, linger);
  }
  // Such a batch would go on making room for puts, and so defeat the capacity.
  if (count === Infinity && linger > 0) refuse('a finite count with a linger', count);
  return linger;
}

function refuse(expected: string, got: unknown): never {
  throw new RangeError(`takeUpTo() takes ${expected}, but got ${show(got)}.`);
}

/** A `takeUpTo`. However it ends, the values that it holds reach the caller. */
export class Batch<T> extends Waiter<T[]> implements Consumer<T> {
  private values: T[] = [];
  private readonly queue: object;
  private readonly count: number;
  private readonly linger: number;
  /** What will end it, once it has begun to linger: a timer, or with no linger a promise. */
  private deadline: unknown = undefined;

  constructor(queue: object, count: number, linger: number, signal: Signal | undefined) {
    super(signal);
    this.queue = queue;
    this.count = count;
    this.linger = linger;
  }

  /** How many more values it takes. */
  get room(): number {
    return this.count - this.values.length;
  }

  receive(value: T): void {
    this.values.push(value);
  }

  /** Takes over the array. */
  receiveAll(values: T[]): void {
    if (this.values.length === 0) this.values = values;
    else for (const value of values) this.values.push(value);
  }

  /** Only the first call counts, so the time runs from the first value. */
  startLingering(): void {
    const end = (): void => this.end();
    this.deadline ??= this.linger > 0 ? setTimeout(end, this.linger) : Promise.resolve().then(end);
  }

  end(): void {
    this.stop();
    this.resolve(this.values);
  }

  /** It was aborted, or the queue was closed with a reason. The caller's next call will hear of that. */
  override fail(reason: unknown): void {
    if (this.values.length > 0) this.end();
    else this.reject(reason);
  }

  /** The backing threw. */
  failToRemove(error: unknown): void {
    this.stop();
    this.reject(afterRemoving(this.queue, this.values, error));
  }

  private stop(): void {
    this.list?.leave(this);
    if (this.linger > 0) clearTimeout(this.deadline);
  }
}
