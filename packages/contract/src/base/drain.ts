import { BaseIterator } from '@lifofifo/common';
import type { Queue } from '../queue';
import type { Stack } from '../stack';

/**
 * Removes a value on each step, until a step finds the collection empty.
 *
 * V8 keeps type feedback for each function, and a `next` that has met many classes inlines none of
 * them. The build gives each package its own copy of the subclasses below, so each `next` meets only
 * the classes of one package. They call `dequeue` or `pop` by name, which is faster than a closure.
 */
export abstract class BaseDrain<T, Source> extends BaseIterator<T> {
  /** Dropped at the end, so that a finished drain stays finished. */
  protected source: Source | undefined;

  constructor(source: Source) {
    super();
    this.source = source;
  }
}

export class Drain<T> extends BaseDrain<T, { size: number }> {
  private readonly remove: () => T | undefined;

  constructor(source: { size: number }, remove: () => T | undefined) {
    super(source);
    this.remove = remove;
  }

  next(): IteratorResult<T> {
    const done = !this.source?.size;
    if (done) this.source = undefined;
    return { value: done ? undefined : this.remove(), done } as IteratorResult<T>;
  }
}

export class QueueDrain<T> extends BaseDrain<T, Queue<T>> {
  next(): IteratorResult<T> {
    const queue = this.source;
    const done = queue === undefined || queue.size === 0;
    if (done) this.source = undefined;
    return { value: done ? undefined : queue.dequeue(), done } as IteratorResult<T>;
  }
}

export class StackDrain<T> extends BaseDrain<T, Stack<T>> {
  next(): IteratorResult<T> {
    const stack = this.source;
    const done = stack === undefined || stack.size === 0;
    if (done) this.source = undefined;
    return { value: done ? undefined : stack.pop(), done } as IteratorResult<T>;
  }
}
