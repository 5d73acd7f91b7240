import { type Helpers, rotation, type WithHelpers } from '@lifofifo/common';
import type { Stack } from '../stack';
import { BaseCollection } from './base-collection';
import { StackDrain } from './drain';

/** The members of a stack that follow from the others. */
export abstract class BaseStack<T> extends BaseCollection<T> implements Stack<T> {
  abstract push(...values: T[]): this;
  abstract pushAll(values: Iterable<T>): this;
  abstract pop(): T | undefined;
  abstract swap(): this;
  abstract reverse(): this;
  abstract rotateRight(n: number): this;

  get top(): T | undefined {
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
    return new StackDrain(this);
  }

  duplicate(): this {
    if (this.size > 0) this.push(this.peek() as T);
    return this;
  }

  rotateLeft(n: number): this {
    return this.rotateRight(-rotation('rotateLeft', n, this.size));
  }
}
