import {
  checkedOffset,
  checkIterable,
  type Helpers,
  offsetToSet,
  rangeToSlice,
  rangeToSplice,
  removeWhere,
  rotation,
  type WithHelpers,
} from '@lifofifo/common';
import type { Deque } from '@lifofifo/contract';
import { BaseQueue } from '@lifofifo/contract/base';
import type { Store } from './store';

/** A subclass makes its store under this key. A symbol cannot collide with a user's member. */
export const NEW_STORE = Symbol();

/** How a subclass reaches that store. */
export const STORE = Symbol();

/** The members of a deque, on any store. */
export abstract class BaseDeque<T> extends BaseQueue<T> implements Deque<T> {
  /**
   * The store is not passed to the constructor, because V8 skips its checks on a field that is set
   * in its declaration.
   */
  readonly #store = this[NEW_STORE]();

  /** @internal Both keys stay out of the types: a user's declarations could not name them. */
  protected abstract [NEW_STORE](): Store<T>;

  /** @internal */
  protected get [STORE](): Store<T> {
    return this.#store;
  }

  get size(): number {
    return this.#store.size;
  }

  get back(): T | undefined {
    return this.#store.at(-1);
  }

  enqueue(...values: T[]): this {
    // With one value the rest array does not escape, so V8 never allocates it.
    if (values.length === 1) this.#store.pushBack(values[0]);
    else this.#store.pushEach(values);
    return this;
  }

  enqueueAll(values: Iterable<T>): this {
    checkIterable('enqueue', values);
    this.#store.pushAll(values === this ? this.#store.slice(0, this.#store.size) : values);
    return this;
  }

  pushFront(value: T): this {
    this.#store.pushFront(value);
    return this;
  }

  pushBack(value: T): this {
    this.#store.pushBack(value);
    return this;
  }

  dequeue(): T | undefined {
    return this.#store.popFront();
  }

  popFront(): T | undefined {
    return this.#store.popFront();
  }

  popBack(): T | undefined {
    return this.#store.popBack();
  }

  peek(): T | undefined {
    return this.#store.peek();
  }

  /** The value that `toArray().at(index)` would give. Cost: O(1). */
  at(index: number): T | undefined {
    return this.#store.at(index);
  }

  set(index: number, value: T): this {
    const store = this.#store;
    store.set(offsetToSet(index, store.size), value);
    return this;
  }

  includes(value: T): boolean {
    return this.#store.indexOf(value) >= 0;
  }

  indexOf(value: T): number {
    return this.#store.indexOf(value);
  }

  removeAt(index: number): T | undefined {
    const offset = checkedOffset('removeAt', index, this.#store.size);
    return offset < 0 ? undefined : this.#store.splice(offset, 1, [])[0];
  }

  remove(value: T): boolean {
    const index = this.#store.indexOf(value);
    if (index >= 0) this.#store.closeGap(index, 1);
    return index >= 0;
  }

  removeWhere(predicate: (value: T) => unknown): number {
    const store = this.#store;
    return removeWhere(store, store.watch(), predicate, (indexes) => store.removeIndexes(indexes));
  }

  slice(start?: number, end: number = Infinity): T[] {
    const { from, count } = rangeToSlice(this.#store, start, end);
    return this.#store.slice(from, from + count);
  }

  splice(start: number, deleteCount?: number, ...values: T[]): T[] {
    const wanted = arguments.length === 1 ? Infinity : deleteCount;
    const { from, count } = rangeToSplice(this.#store, start, wanted);
    return this.#store.splice(from, count, values);
  }

  rotate(n: number): this {
    this.#store.rotate(rotation('rotate', n, this.#store.size));
    return this;
  }

  reverse(): this {
    this.#store.reverse(this.#store.size);
    return this;
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @inheritDoc */
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    return this.#store.values();
  }

  reversed<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @inheritDoc */
  reversed(): IterableIterator<T>;
  reversed(): IterableIterator<T> {
    return this.#store.reversed();
  }

  toArray(): T[] {
    return this.#store.slice(0, this.#store.size);
  }

  clear(): this {
    this.#store.clear();
    return this;
  }
}
