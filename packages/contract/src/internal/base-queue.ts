import type { Helpers, WithHelpers } from '@lifofifo/common';
import type { Queue } from '../queue';
import { BaseCollection } from './base-collection';
import { QueueDrain } from './drain';

/** The members of a queue that follow from the others. */
export abstract class BaseQueue<T> extends BaseCollection<T> implements Queue<T> {
  abstract enqueue(...values: T[]): this;
  abstract enqueueAll(values: Iterable<T>): this;
  abstract dequeue(): T | undefined;

  get front(): T | undefined {
    return this.peek();
  }

  /**
   * Removes each value as it yields it, those added during the loop too.
   *
   * **The value in hand is already removed**, so a `break` or an error in the loop drops it. The rest
   * stay. To stop before a value, use `removeWhile` from `@lifofifo/contract`.
   *
   * Cost: O(1) a step, amortised.
   */
  drain<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @remarks This overload lets a subclass return a plain iterator, such as a generator. */
  drain(): IterableIterator<T>;
  drain(): IterableIterator<T> {
    return new QueueDrain(this);
  }
}
