import {
  checkFunction,
  expand,
  type Helpers,
  INSPECT,
  type InspectArguments,
  printOrLabel,
  PROPERTIES,
  readFirst,
  type WithHelpers,
} from '@lifofifo/common';
import type { Collection } from '../collection';

/**
 * The base of our own classes, with the members that follow from the others. Users extend the
 * `Abstract…` classes instead.
 *
 * The base classes have no fields and no protected members. A field here would be initialised by
 * code that every class shares, which V8 cannot keep fast; a protected member could collide with
 * one of a user's subclass.
 */
export abstract class BaseCollection<T> implements Collection<T> {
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

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return printOrLabel(this, this, (count) => readFirst(this, count), args);
  }

  /** @internal */
  [PROPERTIES](count?: number): unknown {
    return expand(this, () => readFirst(this, count));
  }
}
