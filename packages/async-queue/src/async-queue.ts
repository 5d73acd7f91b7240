import {
  className,
  Drain,
  type Helpers,
  INSPECT,
  type InspectArguments,
  printCollection,
  type WithHelpers,
} from '@lifofifo/contract/internal';
import { Loop } from './loop';
import { type AsyncQueueOptions, readOptions } from './options';
import { readSignal, type WaitOptions } from './signal';
import { Store } from './store';

/** An async iterator that is sure to have `return`. */
type Leavable<T> = AsyncIterableIterator<T> & Required<Pick<AsyncIterator<T>, 'return'>>;

/**
 * Hands values from producers to consumers that wait. Waiters are served first come, first served.
 * The backing orders the queued values, and every value passes through it.
 *
 * A hand-over is decided inside the call that makes it possible, and a call that rejects had no
 * effect. So cancelling never loses a value.
 *
 * Each operation, an abort too, costs O(1) beyond what the backing takes.
 *
 * @example
 * const jobs = new AsyncQueue<Job>({ capacity: 100 });
 * await jobs.put(job);
 * for await (const job of jobs) await run(job);
 */
export class AsyncQueue<T> implements AsyncIterable<T> {
  readonly #store: Store<T>;

  /** Throws a `RangeError` for a bad capacity, and a `TypeError` for any other bad argument. */
  constructor(options: AsyncQueueOptions<T> = {}) {
    const { backing, capacity } = readOptions(options, arguments.length);
    this.#store = new Store(backing, capacity);
  }

  get [Symbol.toStringTag](): string {
    return 'AsyncQueue';
  }

  /** How many values are queued. Those of waiting puts are not. */
  get size(): number {
    return this.#store.size;
  }

  get capacity(): number {
    return this.#store.capacity;
  }

  /** Whether `close` has been called. There may still be values to take. */
  get closed(): boolean {
    return this.#store.closed;
  }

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
   * closes meanwhile; with the signal's reason; or with what the backing threw.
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
   * that is a promise. A loop does not.
   *
   * Never throws. It rejects, and takes nothing: with `ClosedError`, or the reason given to `close`,
   * once the queue is closed and empty; with the signal's reason; or with what the backing threw.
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
   * Takes values until the queue is closed and empty. Loops share the values, each going to one.
   * Leaving a loop ends that loop alone, and nothing was fetched ahead.
   *
   * Throws a `TypeError` for bad options. A step rejects as `take` does, but never with a `ClosedError`
   * of ours.
   */
  values(options?: WaitOptions): Leavable<T> {
    return new Loop(this.#store, readSignal('values', options));
  }

  [Symbol.asyncIterator](): Leavable<T> {
    return this.values();
  }

  /**
   * Takes a value on each step, until a step finds none. It never waits. Each step makes room, so it
   * also meets the values of puts that were waiting.
   */
  drain<I = Helpers<T>>(): WithHelpers<T, I>;
  drain(): IterableIterator<T>;
  drain(): IterableIterator<T> {
    const store = this.#store;
    return new Drain(store, () => store.takeNow());
  }

  /**
   * Lets no more values in, and rejects the puts that wait. Queued values are still taken. After them,
   * takes and loops reject with `reason`, if one is given. Only the first call counts.
   */
  close(reason?: unknown): void {
    this.#store.close(reason);
  }

  /** The queued values, in the backing's order. It takes none. */
  toArray(): T[] {
    return this.#store.backing.toArray();
  }

  toJSON(): T[] {
    return this.toArray();
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return printCollection(
      #store in this ? this.#store.backing : [],
      () => className(this, Symbol.toStringTag, this[Symbol.toStringTag]),
      () => this.size,
      args,
    );
  }
}
