import type { Queue } from '../queue';
import type { Stack } from '../stack';
import { BaseIterator } from './base-iterator';

/** Removes a value on each step, until a step finds the collection empty. */
export class Drain<T> extends BaseIterator<T> {
  #source: { size: number } | undefined;
  readonly #remove: () => T | undefined;

  constructor(source: { size: number }, remove: () => T | undefined) {
    super();
    this.#source = source;
    this.#remove = remove;
  }

  next(): IteratorResult<T> {
    const done = !this.#source?.size;
    if (done) this.#source = undefined;
    return { value: done ? undefined : this.#remove(), done } as IteratorResult<T>;
  }
}

// The same, once for queues and once for stacks, so that each has its own type feedback. In a
// process that uses many classes, one shared `next` makes a step of a stack up to 40% slower.

export class QueueDrain<T> extends BaseIterator<T> {
  #queue: Queue<T> | undefined;

  constructor(queue: Queue<T>) {
    super();
    this.#queue = queue;
  }

  next(): IteratorResult<T> {
    const queue = this.#queue;
    const done = queue === undefined || queue.size === 0;
    if (done) this.#queue = undefined;
    return { value: done ? undefined : queue.dequeue(), done } as IteratorResult<T>;
  }
}

export class StackDrain<T> extends BaseIterator<T> {
  #stack: Stack<T> | undefined;

  constructor(stack: Stack<T>) {
    super();
    this.#stack = stack;
  }

  next(): IteratorResult<T> {
    const stack = this.#stack;
    const done = stack === undefined || stack.size === 0;
    if (done) this.#stack = undefined;
    return { value: done ? undefined : stack.pop(), done } as IteratorResult<T>;
  }
}
