import {
  defineValues,
  type Helpers,
  INSPECT,
  type InspectArguments,
  printTagged,
  READ_VALUES,
  VALUES,
  type WithHelpers,
} from '@lifofifo/common';
import { AsyncQueueDrain } from './drain';
import { Batch, type BatchOptions, readLinger } from './batch';
import { QueueIterator } from './async-iterator';
import type { Closable, IteratorExtras, WithExtras } from './iterator-types';
import { type AsyncQueueOptions, type LoopOptions, readOnEnd, readOptions } from './options';
import { readSignal, type WaitOptions } from './signal';
import { AsyncStore } from './store';

/**
 * Hands values from producers to consumers that wait. Waiters are served first come, first served.
 * The backing orders the queued values, and every value passes through it.
 *
 * A hand-over is decided inside the call that makes it possible, and a call that is aborted had no
 * effect. So the queue loses no value to cancelling. **A stream that reads ahead may**: `Readable.from`
 * drops what it has buffered when it is destroyed.
 *
 * Each operation, an abort too, costs O(1) beyond what the backing takes.
 *
 * @example
 * const jobs = new AsyncQueue<Job>({ capacity: 100 });
 * await jobs.put(job);
 * for await (const job of jobs) await run(job);
 */
export class AsyncQueue<T> implements AsyncIterable<T> {
  readonly #store: AsyncStore<T>;

  /** Throws a `RangeError` for a bad capacity, and a `TypeError` for any other bad argument. */
  constructor(options: AsyncQueueOptions<T> = {}) {
    const { backing, capacity } = readOptions(options, arguments.length);
    this.#store = new AsyncStore(backing, capacity);
    defineValues(this);
  }

  /** `'AsyncQueue'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'AsyncQueue';
  }

  /** How many values are queued. Those of waiting puts are not. */
  get size(): number {
    return this.#store.size;
  }

  /** The size at which a `put` waits; `Infinity` if none was given. */
  get capacity(): number {
    return this.#store.capacity;
  }

  /** Whether `close` has been called. There may still be values to take. */
  get closed(): boolean {
    return this.#store.closed;
  }

  /** Whether no value is queued. */
  isEmpty(): boolean {
    return this.#store.size === 0;
  }

  /** Whether the size has reached the capacity. */
  isFull(): boolean {
    return this.#store.size >= this.#store.capacity;
  }

  /**
   * Resolves once the value is in, and waits while the queue is full.
   *
   * Never throws. It rejects, and the value stays out: with `ClosedError` if the queue is closed, or
   * closes meanwhile; with the signal's reason; or with what the backing threw. Only if that came from
   * an `onEvict` is the value in all the same.
   */
  put(value: T, options?: WaitOptions): Promise<void> {
    try {
      return this.#store.put(value, readSignal('put', options));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /**
   * Never waits. Returns whether the value went in: not when the queue is full or closed.
   *
   * Throws what the backing throws.
   */
  tryPut(value: T): boolean {
    return this.#store.tryPut(value);
  }

  /**
   * Resolves with the next value, and waits while there is none. Like any promise, it unwraps a value
   * that is a promise. An async iterator does not.
   *
   * Never throws. It rejects, and takes nothing: with `ClosedError`, or the reason given to `close`,
   * once the queue is closed and empty; with the signal's reason; or with what the backing threw.
   *
   * **A take that loses a `Promise.race` still takes a value later, which nobody sees.** So does one
   * whose request the platform has cancelled. Give it a signal for a timeout.
   * For several queues, race `waitForValue` and then call `tryTake`.
   *
   * @example
   * await jobs.take({ signal: AbortSignal.timeout(50) });
   */
  take(options?: WaitOptions): Promise<Awaited<T>> {
    try {
      return this.#store.take(readSignal('take', options)) as Promise<Awaited<T>>;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /**
   * Waits for a value as `take` does, and then takes each value that comes, ahead of any other waiting
   * call. It resolves once it has `count` values, or `linger` ms after its first. With no `linger` that is a
   * microtask later, so a burst of synchronous puts is one batch. Values that it holds have left the queue.
   *
   * Once it holds a value, an abort or a `close` ends it with what it has. It gives `[]` when the queue is
   * closed and empty.
   *
   * Never throws. If the backing throws while it holds values, it rejects with a `RemovalError` that has
   * them. Any other rejection took nothing: a `RangeError` for a bad `count` or `linger`, the signal's
   * reason, the reason given to `close`, or what the backing threw.
   *
   * @example
   * for (let batch; (batch = await lines.takeUpTo(100, { linger: 50 })).length > 0; ) await send(batch);
   */
  takeUpTo(count: number, options?: BatchOptions): Promise<T[]> {
    try {
      const signal = readSignal('takeUpTo', options);
      return this.#store.takeUpTo(new Batch(this, count, readLinger(count, options), signal));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /**
   * Never waits. Takes the next value, or gives `undefined` if there is none to take. There is none
   * from inside a callback of the backing.
   *
   * Throws what the backing throws.
   */
  tryTake(): T | undefined {
    const store = this.#store;
    return store.canTake() ? store.takeNow() : undefined;
  }

  /** The next value, left in place; `undefined` when empty. */
  peek(): T | undefined {
    return this.#store.backing.peek();
  }

  /**
   * Takes nothing. Resolves `true` once a value is there that no waiting consumer has claimed, and
   * `false` once the queue is closed and empty. Another consumer may get to the value first, so call
   * it in a loop.
   *
   * Never throws. It rejects with the reason given to `close`, or with the signal's.
   *
   * @example
   * while (await jobs.waitForValue()) run([...jobs.drain()]);
   */
  waitForValue(options?: WaitOptions): Promise<boolean> {
    try {
      return this.#store.waitForValue(readSignal('waitForValue', options));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /**
   * Takes values until the queue is closed and empty. Iterators share the values, each going to
   * one. Ending an iterator, by `return`, `throw` or disposal, leaves the queue open, and nothing
   * was fetched ahead. Overlapping `next()` calls settle in order.
   *
   * **An async generator or a `pipeline` around a waiting iterator cannot be ended**: it hangs
   * until the next value, and takes it. Give the iterator a signal, or call its own `return()`.
   *
   * Throws a `TypeError` for bad options. A `next()` rejects as `take` does, but never with a
   * `ClosedError` of ours.
   *
   * @example
   * return messages.values({ onEnd: () => emitter.off('message', listener) });
   */
  values<I = IteratorExtras<T>>(options?: LoopOptions): WithExtras<T, I>;
  values(options?: LoopOptions): Closable<T>;
  values(options?: LoopOptions): Closable<T> {
    return new QueueIterator(this.#store, readSignal('values', options), readOnEnd(options));
  }

  /**
   * The same as `values()`, with no signal. **An aborted `pipeline` cannot end this iterator while it
   * waits**, and loses the next value. Loop over `values({ signal })` instead.
   */
  [Symbol.asyncIterator]<I = IteratorExtras<T>>(): WithExtras<T, I>;
  [Symbol.asyncIterator](): Closable<T>;
  [Symbol.asyncIterator](): Closable<T> {
    return this.values();
  }

  /**
   * Takes a value on each step, until a step finds none. It never waits. Each step makes room, so
   * it also meets the values of puts that were waiting. Like `tryTake`, it finds none inside a
   * callback of the backing.
   *
   * **The value in hand is already taken**, so a `break` or an error in the loop drops it. To stop
   * before a value, call `peek()` and then `tryTake()`.
   */
  drain<I = Helpers<T>>(): WithHelpers<T, I>;
  drain(): IterableIterator<T>;
  drain(): IterableIterator<T> {
    return new AsyncQueueDrain(this.#store);
  }

  /**
   * Drops the queued values. Waiting puts then go in, in their order, as far as there is room. To see
   * the values go, use `drain()`.
   *
   * Throws what the backing throws.
   */
  clear(): this {
    this.#store.clear();
    return this;
  }

  /**
   * Lets no more values in, and rejects the puts that wait. Queued values are still taken. After them,
   * takes and iterators reject with `reason`, unless that is `undefined` or `null`. Only the first call
   * counts.
   */
  close(reason?: unknown): void {
    this.#store.close(reason ?? undefined);
  }

  /** The queued values, in the backing's order. It takes none. */
  toArray(): T[] {
    return this.#store.backing.toArray();
  }

  /** The same as `toArray()`, for `JSON.stringify`. The values of waiting puts are not in it. */
  toJSON(): T[] {
    return this.toArray();
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    const values = #store in this ? this.#store.backing : [];
    return printTagged(this, values, args);
  }

  /** @internal A user's backing has no such property, so a tool never queries the user's storage. */
  [READ_VALUES](): T[] | undefined {
    return (this.#store.backing as { [VALUES]?: T[] })[VALUES];
  }
}
