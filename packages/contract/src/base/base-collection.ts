import {
  checkFunction,
  type Helpers,
  INSPECT,
  type InspectArguments,
  printTagged,
  Unindexed,
  type WithHelpers,
} from '@lifofifo/common';
import type { Collection } from '../collection';
import { IS_QUEUE, REMOVE_UP_TO } from './hooks';

/**
 * The base of every collection, with the members that follow from the others. Users extend the
 * `Abstract…` classes instead.
 *
 * It has no fields and no protected members. A field here would be initialised by code that every class
 * shares, which V8 cannot keep fast; a protected member could collide with one of a user's subclass.
 */
export abstract class BaseCollection<T> extends Unindexed implements Collection<T> {
  abstract get [Symbol.toStringTag](): string;
  abstract get size(): number;
  abstract peek(): T | undefined;
  abstract at(index: number): T | undefined;
  abstract includes(value: T): boolean;
  abstract values<I = Helpers<T>>(): WithHelpers<T, I>;
  abstract values(): IterableIterator<T>;
  abstract drain<I = Helpers<T>>(): WithHelpers<T, I>;
  abstract drain(): IterableIterator<T>;
  abstract toArray(): T[];
  abstract clear(): this;
  abstract clone(): this;

  get length(): number {
    return this.size;
  }

  /** @internal Without a setter, sloppy mode would ignore the assignment. */
  set length(_: number) {
    throw new TypeError('The length of a collection cannot be set. To empty it, use clear().');
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  forEach(callback: (value: T) => void): this {
    checkFunction('forEach', callback);
    for (const value of this) callback(value);
    return this;
  }

  /** The same as `values()`, and at its cost. */
  [Symbol.iterator]<I = Helpers<T>>(): WithHelpers<T, I>;
  [Symbol.iterator](): IterableIterator<T>;
  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  toJSON(): T[] {
    return this.toArray();
  }

  /** @internal The label has the name and the size. A class whose reads have no side effect adds values. */
  [INSPECT](...args: InspectArguments): string {
    return printTagged(this, this, args);
  }

  /** @internal This declines. It is here because looking for a missing member is slow. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- The overrides use it.
  [REMOVE_UP_TO](_count: number): T[] | undefined {
    return undefined;
  }

  /** @internal */
  get [IS_QUEUE](): boolean {
    return false;
  }
}
