import { ArrayQueue } from '@lifofifo/array-queue';
import { checkCapacity, checkOptions, complaint, show } from '@lifofifo/common';
import type { Queue, Stack } from '@lifofifo/contract';
import type { WaitOptions } from './signal';

/** The options of `new AsyncQueue()`. */
export interface AsyncQueueOptions<T> {
  /**
   * `put` waits while this many values are queued: a positive safe integer, or `Infinity`, the
   * default.
   */
  capacity?: number | undefined;
  /**
   * Holds the queued values, and so sets their order. The default is an `ArrayQueue`. Values already in
   * it are served, even past the capacity. From now on, change it only through the `AsyncQueue`.
   */
  backing?: Queue<T> | Stack<T> | undefined;
}

/** The options of `values()`. */
export type LoopOptions = WaitOptions & {
  /**
   * Called once, at the first of: `return()`, `throw()`, disposal, and a `next()` that is done or
   * rejects. It may use the queue, whose waiting calls have been served by then. If it throws, the
   * call that ended the iterator rejects with that error. Its result is not awaited.
   */
  onEnd?: (() => unknown) | null | undefined;
};

export type Backing<T> = Queue<T> | Stack<T>;

/** Checks the constructor's arguments, and fills in the defaults. */
export function readOptions<T>(
  options: AsyncQueueOptions<T>,
  argumentCount: number,
): { capacity: number; backing: Backing<T> } {
  const hint = ' To start with values, pass a { backing } that holds them.';
  checkOptions('AsyncQueue', options, '{ capacity: 100 }', hint);
  if (argumentCount > 1) {
    const got = `${argumentCount} arguments`;
    throw new TypeError(complaint('AsyncQueue', 'only options', got) + hint);
  }
  const { capacity = Infinity, backing = new ArrayQueue<T>() } = options;
  checkCapacity('AsyncQueue', capacity);
  if (typeof backing?.size !== 'number' || !(isQueue(backing) || isStack(backing))) {
    const got = Array.isArray(backing) ? 'an array' : show(backing);
    throw new TypeError(complaint('AsyncQueue', 'a Queue or a Stack as backing', got));
  }
  return { capacity, backing };
}

export function readOnEnd(options: LoopOptions | undefined): (() => unknown) | undefined {
  const onEnd = options?.onEnd ?? undefined;
  if (onEnd === undefined || typeof onEnd === 'function') return onEnd;
  throw new TypeError(`values() takes a function as onEnd, but got ${show(onEnd)}.`);
}

/** A backing that is both a queue and a stack, as a deque may be, serves as a queue. */
export function isQueue<T>(backing: Partial<Queue<T>> | Stack<T>): backing is Queue<T> {
  const { enqueue, dequeue } = backing as Record<string, unknown>;
  return typeof enqueue === 'function' && typeof dequeue === 'function';
}

function isStack(backing: object): boolean {
  const { push, pop } = backing as Record<string, unknown>;
  return typeof push === 'function' && typeof pop === 'function';
}
