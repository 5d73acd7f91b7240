import { ArrayQueue } from '@lifofifo/array-queue';
import type { Queue, Stack } from '@lifofifo/contract';
import { type Hooks, REMOVE_UP_TO } from '@lifofifo/contract/base';
import { Batch } from './batch';
import { ClosedError } from './closed-error';
import { WaitList } from './wait-list';
import { type Backing, isQueue } from './options';
import { type Signal, throwIfAborted } from './signal';
import { type Consumer, Observer, Putter, Taker } from './waiters';

/** The one promise that every put returns if it need not wait. */
const ACCEPTED = Promise.resolve();

/**
 * A backing between wait lists. A consumer takes a value, and an observer only hears that there is one.
 *
 *   putters → [ backing ] → consumers, observers
 *
 * The queue is idle between calls, and while `onEnd` runs. Then:
 *
 *   a consumer or an observer waits  ⇒  the backing is empty, and the queue is open
 *   a putter waits                   ⇒  the backing is full, and the queue is open
 *   depth = reserved = 0
 *
 * So a new call that need not wait overtakes nobody. Every operation that may break these invariants
 * ends by calling `restore`, and only `restore` serves a waiter.
 */
export class AsyncStore<T> {
  readonly backing: Backing<T>;
  readonly capacity: number;
  closed = false;
  private reason: unknown = undefined;
  private readonly isQueue: boolean;
  private readonly putters = new WaitList<Putter<T>>();
  private readonly consumers = new WaitList<Consumer<T>>();
  private readonly observers = new WaitList<Observer>();
  /**
   * How many operations on the backing or the wait lists are under way. The backing can run a
   * user's code, such as `onEvict`, which may call the queue. That call takes no value, and leaves
   * `restore` to the outermost operation. Each operation lowers the count before it makes another
   * call, since that call may overflow the call stack.
   */
  private depth = 0;
  /**
   * How many values are on their way into the backing. Each has room kept for it, which `size` may
   * not show yet.
   */
  private reserved = 0;
  /**
   * Counts the calls of `clear`, so that a removal can tell whether the backing was cleared
   * meanwhile.
   */
  private clears = 0;
  /** Callbacks that wait for the queue to be idle. The list exists until they have all run. */
  private deferred: Queue<() => void> | undefined = undefined;
  private isRunningDeferred = false;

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
    if (this.closed) throw this.closedError();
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
      this.depth--;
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

  takeUpTo(batch: Batch<T>): Promise<T[]> {
    throwIfAborted(batch.signal);
    try {
      this.wait(batch);
    } catch (error) {
      batch.failToRemove(error);
    }
    return batch.promise;
  }

  /**
   * The one rule for every way to take a value. An idle queue that has a value has no waiting
   * consumer.
   */
  canTake(): boolean {
    return this.depth === 0 && this.size > 0;
  }

  /** Call this only if `canTake()`. */
  takeNow(): T {
    this.depth++;
    try {
      return this.remove();
    } finally {
      this.depth--;
      this.restore();
    }
  }

  wait(consumer: Consumer<T>): void {
    this.consumers.join(consumer);
    if (this.closed || this.canTake()) this.restore();
  }

  waitForValue(signal: Signal | undefined): Promise<boolean> {
    throwIfAborted(signal);
    if (this.canTake()) return Promise.resolve(true);
    const observer = new Observer(signal);
    this.observers.join(observer);
    this.restore();
    return observer.promise;
  }

  clear(): void {
    this.clears++;
    this.depth++;
    try {
      this.backing.clear();
    } finally {
      this.depth--;
      this.restore();
    }
  }

  close(reason: unknown): void {
    if (this.closed) return;
    this.closed = true;
    this.reason = reason;
    this.restore();
  }

  /** Runs `callback` now, or as soon as the invariants hold again. It must not throw. */
  whenIdle(callback: () => void): void {
    if (this.depth === 0) callback();
    else (this.deferred ??= new ArrayQueue()).enqueue(callback);
  }

  private restore(): void {
    if (this.depth > 0) return;
    if (!this.putters.isEmpty() || !this.consumers.isEmpty() || !this.observers.isEmpty()) {
      this.serveWaiters();
    }
    if (this.deferred !== undefined && !this.isRunningDeferred) this.runDeferred(this.deferred);
  }

  private serveWaiters(): void {
    this.depth++;
    try {
      // One waiter at a time, since the backing may run code that changes what the next one should get.
      while (this.serveConsumer() || this.servePutter() || this.serveObserver());
    } finally {
      this.depth--;
    }
  }

  /** A callback may defer more. This loop runs those too, so that the call stack does not grow. */
  private runDeferred(callbacks: Queue<() => void>): void {
    this.isRunningDeferred = true;
    try {
      while (callbacks.size > 0) callbacks.dequeue()!();
      this.deferred = undefined;
    } finally {
      this.isRunningDeferred = false;
    }
  }

  // Each of these serves the first waiter of its list if it can, and returns whether it did.

  private serveConsumer(): boolean {
    if (this.consumers.isEmpty()) return false;
    const hasValue = this.size > 0;
    if (!hasValue && !this.closed) return false;
    const consumer = this.consumers.removeFirst();
    try {
      if (!hasValue) this.dismiss(consumer);
      else if (consumer instanceof Batch) this.fill(consumer as Batch<T>);
      else consumer?.receive(this.remove());
    } catch (error) {
      consumer!.fail(error);
    }
    return true;
  }

  private servePutter(): boolean {
    if (this.putters.isEmpty() || (this.size >= this.capacity && !this.closed)) return false;
    const putter = this.putters.removeFirst();
    if (putter === undefined) return true;
    try {
      if (this.closed) throw this.closedError();
      this.add(putter.value);
      putter.accept();
    } catch (error) {
      putter.fail(error);
    }
    return true;
  }

  private serveObserver(): boolean {
    if (this.observers.isEmpty()) return false;
    if (this.size > 0) this.observers.removeFirst()?.wake();
    else if (this.closed) this.dismiss(this.observers.removeFirst());
    else return false;
    return true;
  }

  /**
   * Gives a batch the queued values. It is out of its wait list meanwhile, so that an abort by the backing's
   * own code cannot end it while a value is on its way. If it still has room, it returns to the head.
   */
  private fill(batch: Batch<T>): void {
    const isOpen = (): boolean => batch.room > 0 && !batch.signal?.aborted;
    try {
      const values = (this.backing as Hooks<T>)[REMOVE_UP_TO]?.(batch.room);
      if (values !== undefined) batch.receiveAll(values);
      else while (isOpen() && this.size > 0) batch.receive(this.remove());
    } catch (error) {
      return batch.failToRemove(error);
    }
    if (!isOpen()) return batch.end();
    this.consumers.rejoin(batch);
    batch.startLingering();
  }

  /** The queue is closed and empty. */
  private dismiss(waiter: Consumer<T> | Observer | undefined): void {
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

  private closedError(): ClosedError {
    const options = this.reason === undefined ? {} : { cause: this.reason };
    return new ClosedError('The queue is closed, so the value was not put in.', options);
  }
}
