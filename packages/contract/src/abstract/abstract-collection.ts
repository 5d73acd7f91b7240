import {
  type Helpers,
  INSPECT,
  type InspectArguments,
  isIterable,
  newOfSameClass,
  positionAt,
  printTagged,
  show,
  toInteger,
  type WithHelpers,
} from '@lifofifo/common';
import { BaseCollection } from '../base/base-collection';
import { PrimitiveStore } from './primitive-store';
import type { Primitives } from './primitives';

/** How the three abstract classes reach the store. A symbol cannot collide with a user's member. */
export const STORE = Symbol();

/**
 * The base of the classes for users: `AbstractQueue`, `AbstractStack` and `AbstractDeque`. Our own
 * backings extend the `Base…` classes instead, which are faster.
 */
export abstract class AbstractCollection<T> extends BaseCollection<T> {
  readonly #store = new PrimitiveStore<T>(this as unknown as Primitives<T>);

  /** How many values it holds. The subclass defines it, as a getter or as a field. */
  abstract override get size(): number;

  /**
   * Adds a value at the back of a queue or deque, or on top of a stack. It may throw to refuse the
   * value, but must then change nothing.
   */
  protected abstract insert(value: T): void;

  /** Removes and returns the next value. It is never called when the collection is empty. */
  protected abstract extract(): T;

  /** The value at `index` in removal order. It is called only with `0 ≤ index < size`. */
  protected abstract read(index: number): T;

  /**
   * Iterates in removal order. Define it if `read` is not O(1): iterating, searching and copying
   * then use it, and stay O(n). It must read the live storage, and not a snapshot. If it ends before
   * `size` values, the reader throws a `TypeError`.
   */
  protected scan?(): Iterator<T>;

  /** Fills a new collection from any iterable in removal order, so top first for a stack. */
  protected load(values: Iterable<T> | null | undefined): void {
    this.#store.addAll(valuesToLoad(values));
  }

  /** @internal */
  get [STORE](): PrimitiveStore<T> {
    return this.#store;
  }

  peek(): T | undefined {
    return this.size === 0 ? undefined : this.read(0);
  }

  /** The value that `toArray().at(index)` would give. Cost: one `read`. */
  at(index: number): T | undefined {
    const position = positionAt(toInteger(index), this.size);
    return position < 0 ? undefined : this.read(position);
  }

  includes(value: T): boolean {
    return this.#store.indexOf(value) >= 0;
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @inheritDoc */
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    return this.#store.values();
  }

  toArray(): T[] {
    return this.#store.slice(0);
  }

  /** Removes every value. Cost: one `extract` for each. */
  clear(): this {
    // The bound ends the loop even if a faulty `extract` removes nothing.
    for (let left = this.size; left > 0; left--) this.#store.take();
    return this;
  }

  /**
   * A shallow, independent copy, made by calling the constructor with no arguments. Override this if
   * that does not give a new, empty collection with storage of its own.
   *
   * Throws a `TypeError` if the new collection is not empty.
   *
   * Cost: O(n).
   */
  clone(): this {
    const copy = newOfSameClass(this);
    if (copy.size !== 0) {
      throw new TypeError(
        `clone() needs new ${this.constructor.name}() to be empty, but its size is ${show(copy.size)}. Override clone().`,
      );
    }
    copy.load(this.#store.range(0));
    return copy;
  }

  /** @internal */
  override [INSPECT](...args: InspectArguments): string {
    return printTagged(this, this, args, (index) => this.read(index));
  }
}

// A lookup that finds nothing is slow, and `scan` is looked up at each read of a range.
Object.defineProperty(AbstractCollection.prototype, 'scan', { writable: true, configurable: true });

export function valuesToLoad<T>(values: Iterable<T> | null | undefined): Iterable<T> {
  if (values == null || isIterable(values)) return values ?? [];
  throw new TypeError(`load() takes an iterable, such as an array, but got ${show(values)}.`);
}
