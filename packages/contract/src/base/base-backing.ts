import {
  defineValues,
  type Helpers,
  INSPECT,
  type InspectArguments,
  newOfSameClass,
  printTagged,
  READ_VALUES,
  type WithHelpers,
} from '@lifofifo/common';
import { BaseCollection } from './base-collection';
import type { Store } from './store';

// Symbols cannot collide with a user's members. They stay out of the types, since a user's declarations
// could not name them.

/**
 * The key of the method by which a backing makes its store. The store is not passed to the constructor,
 * because V8 skips its checks only on a field that is set in its declaration.
 */
export const NEW_STORE = Symbol();

/** The key of the getter for that store. It is slower than `#store`, so hot members do not use it. */
export const STORE = Symbol();

/** The members that our queues and stacks have in common. */
export abstract class BaseBacking<T> extends BaseCollection<T> {
  constructor() {
    super();
    defineValues(this);
  }

  /** @internal */
  abstract get [STORE](): Store<T>;

  includes(value: T): boolean {
    return this[STORE].includes(value);
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @inheritDoc */
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    return this[STORE].values();
  }

  toArray(): T[] {
    return this[STORE].toArray();
  }

  clear(): this {
    this[STORE].clear();
    return this;
  }

  clone(): this {
    const copy = newOfSameClass(this);
    copy[STORE].copy(this[STORE]);
    return copy;
  }

  /** @internal */
  [READ_VALUES](): T[] {
    return this[STORE].toArray();
  }

  /** @internal */
  override [INSPECT](...args: InspectArguments): string {
    return printTagged(this, this, args, (index) => this.at(index));
  }
}
