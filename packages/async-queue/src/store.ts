import type { Queue, Stack } from '@lifofifo/contract';
import { ClosedError } from './closed-error';
import { Line } from './line';
import { type Backing, isQueue } from './options';
import { type Signal, throwIfAborted } from './signal';
import { type Consumer, Lookout, Putter, Taker } from './waiters';

/** What every put gives that need not wait. */
const ACCEPTED = Promise.resolve();

/**
 * A backing between lines of waiters. A consumer takes a value, and a lookout only hears of one.
 *
 *   putters → [ backing ] → consumers, lookouts
 *
 * Between calls:
 *
 *   a consumer or a lookout waits  ⇒  the backing is empty, and the queue is open
 *   a putter waits                 ⇒  the backing is full, and the queue is open
 *   depth = reserved = 0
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
  private readonly lookouts = new Line<Lookout>();
  /**
   * How many of our steps are under way. They run users' code, such as `onEvict` and `onEnd`, and that
   * may call us back. Such a call takes no value, and leaves the restoring to the outermost step.
   */
  private depth = 0;
  /** How many values are on their way into the backing. Each has a place, which `size` may not show yet. */
  private reserved = 0;
  /** Tells a removal that the backing was cleared under it. */
  private clears = 0;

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
    const hasRoom = this.putters.isEmpty() && this.size + this.reserved < this.capacity;
    if (this.closed || !hasRoom) return false;
    this.depth++;
    try {
      this.add(value);
    } finally {
      this.endStep();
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
    return this.depth === 0 && this.size > 0;
  }

  /** Needs a queued value. */
  takeNow(): T {
    this.depth++;
    try {
      return this.remove();
    } finally {
      this.endStep();
    }
  }

  wait(consumer: Consumer<T>): void {
    this.consumers.join(consumer);
    if (this.closed) this.restore();
  }

  waitForValue(signal: Signal | undefined): Promise<boolean> {
    throwIfAborted(signal);
    if (this.canTake()) return Promise.resolve(true);
    const lookout = new Lookout(signal);
    this.lookouts.join(lookout);
    this.restore();
    return lookout.promise;
  }

  clear(): void {
    this.clears++;
    this.depth++;
    try {
      this.backing.clear();
    } finally {
      this.endStep();
    }
  }

  close(reason: unknown): void {
    if (this.closed) return;
    this.closed = true;
    this.reason = reason;
    this.restore();
  }

  private endStep(): void {
    this.depth--;
    this.restore();
  }

  private restore(): void {
    if (this.depth > 0) return;
    if (this.putters.isEmpty() && this.consumers.isEmpty() && this.lookouts.isEmpty()) return;
    this.depth++;
    try {
      // One waiter at a time, since settling one may run code that changes what the next is due.
      while (this.serveConsumer() || this.servePutter() || this.serveLookout());
    } finally {
      this.depth--;
    }
  }

  // Each of these settles the first of its line if that need wait no longer, and returns whether it did.

  private serveConsumer(): boolean {
    if (this.consumers.isEmpty()) return false;
    const hasValue = this.size > 0;
    if (!hasValue && !this.closed) return false;
    const consumer = this.consumers.next();
    try {
      if (hasValue) consumer?.receive(this.remove());
      else this.dismiss(consumer);
    } catch (error) {
      consumer!.fail(error);
    }
    return true;
  }

  private servePutter(): boolean {
    if (this.putters.isEmpty() || (this.size >= this.capacity && !this.closed)) return false;
    const putter = this.putters.next();
    if (putter === undefined) return true;
    try {
      if (this.closed) throw this.refusal();
      this.add(putter.value);
      putter.accept();
    } catch (error) {
      putter.fail(error);
    }
    return true;
  }

  private serveLookout(): boolean {
    if (this.lookouts.isEmpty()) return false;
    if (this.size > 0) this.lookouts.next()?.wake();
    else if (this.closed) this.dismiss(this.lookouts.next());
    else return false;
    return true;
  }

  /** The queue is closed and empty. */
  private dismiss(waiter: Consumer<T> | Lookout | undefined): void {
    if (this.reason === undefined) waiter?.end();
    else waiter?.fail(this.reason);
  }

  private add(value: T): void {
    this.reserved++;
    try {
      if (this.isQueue) (this.backing as Queue<T>).enqueue(value);
      else (this.backing as Stack<T>).push(value);
    } finally {
      this.reserved--;
    }
  }

  private remove(): T {
    const { backing, clears } = this;
    const value = this.isQueue ? (backing as Queue<T>).dequeue() : (backing as Stack<T>).pop();
    if (clears !== this.clears && value === undefined) {
      throw new TypeError('The backing cleared the queue while it was asked for a value.');
    }
    return value as T;
  }

  private refusal(): ClosedError {
    const options = this.reason === undefined ? {} : { cause: this.reason };
    return new ClosedError('The queue is closed, so the value was not put in.', options);
  }
}
