import type { Queue, Stack } from '@lifofifo/contract';
import { ClosedError } from './closed-error';
import { Line } from './line';
import { type Backing, isQueue } from './options';
import { type Signal, throwIfAborted } from './signal';
import { type Consumer, Putter, Taker } from './waiters';

/** What every put gives that need not wait. */
const ACCEPTED = Promise.resolve();

/**
 * A backing between two lines of waiters.
 *
 *   putters → [ backing ] → consumers
 *
 * Between calls:
 *
 *   a consumer waits  ⇒  the backing is empty, and the queue is open
 *   a putter waits    ⇒  the backing is full, and the queue is open
 *
 * So a newcomer that need not wait overtakes nobody. Whatever may have broken these calls `restore`,
 * and only that serves a waiter.
 */
export class Store<T> {
  readonly backing: Backing<T>;
  readonly capacity: number;
  closed = false;
  private reason: unknown = undefined;
  private readonly isQueue: boolean;
  private readonly putters = new Line<Putter<T>>();
  private readonly consumers = new Line<Consumer<T>>();
  /**
   * How many of our steps are under way. A backing runs users' code, such as `onEvict`, and that may
   * call us back. Such a call leaves the restoring to the outermost step.
   */
  private busy = 0;

  constructor(backing: Backing<T>, capacity: number) {
    this.backing = backing;
    this.capacity = capacity;
    this.isQueue = isQueue(backing);
  }

  get size(): number {
    return this.backing.size;
  }

  put(value: T, signal: Signal | undefined): Promise<void> {
    throwIfAborted(signal);
    if (this.tryPut(value)) return ACCEPTED;
    if (this.closed) throw this.refusal();
    const putter = new Putter(value, signal);
    this.putters.join(putter);
    return putter.promise;
  }

  tryPut(value: T): boolean {
    // A step that is under way may be about to add a value, so it has a place reserved.
    const hasRoom = this.putters.isEmpty() && this.size + this.busy < this.capacity;
    if (this.closed || !hasRoom) return false;
    this.busy++;
    try {
      this.add(value);
    } finally {
      this.busy--;
      this.restore();
    }
    return true;
  }

  take(signal: Signal | undefined): Promise<T> {
    throwIfAborted(signal);
    if (this.canTake()) return Promise.resolve(this.takeNow());
    const taker = new Taker<T>(signal);
    this.wait(taker);
    return taker.promise;
  }

  canTake(): boolean {
    return this.busy === 0 && this.size > 0;
  }

  /** Needs a queued value. */
  takeNow(): T {
    this.busy++;
    try {
      return this.remove();
    } finally {
      this.busy--;
      this.restore();
    }
  }

  wait(consumer: Consumer<T>): void {
    this.consumers.join(consumer);
    if (this.closed) this.restore();
  }

  close(reason: unknown): void {
    if (this.closed) return;
    this.closed = true;
    this.reason = reason;
    this.restore();
  }

  private restore(): void {
    if (this.busy > 0 || (this.putters.isEmpty() && this.consumers.isEmpty())) return;
    this.busy++;
    try {
      while (this.serveConsumer() || this.servePutter());
    } finally {
      this.busy--;
    }
  }

  /** Settles the first consumer if it need wait no longer, and returns whether it did. */
  private serveConsumer(): boolean {
    if (this.consumers.isEmpty()) return false;
    const hasValue = this.size > 0;
    const consumer = hasValue || this.closed ? this.consumers.next() : undefined;
    if (consumer === undefined) return false;
    try {
      if (hasValue) consumer.receive(this.remove());
      else if (this.reason === undefined) consumer.end();
      else consumer.fail(this.reason);
    } catch (error) {
      consumer.fail(error);
    }
    return true;
  }

  /** Settles the first putter if it need wait no longer, and returns whether it did. */
  private servePutter(): boolean {
    if (this.putters.isEmpty()) return false;
    const putter = this.size < this.capacity || this.closed ? this.putters.next() : undefined;
    if (putter === undefined) return false;
    try {
      if (this.closed) throw this.refusal();
      this.add(putter.value);
      putter.accept();
    } catch (error) {
      putter.fail(error);
    }
    return true;
  }

  private add(value: T): void {
    if (this.isQueue) (this.backing as Queue<T>).enqueue(value);
    else (this.backing as Stack<T>).push(value);
  }

  private remove(): T {
    const { backing } = this;
    return (this.isQueue ? (backing as Queue<T>).dequeue() : (backing as Stack<T>).pop()) as T;
  }

  private refusal(): ClosedError {
    const options = this.reason === undefined ? {} : { cause: this.reason };
    return new ClosedError('The queue is closed, so the value was not put in.', options);
  }
}
