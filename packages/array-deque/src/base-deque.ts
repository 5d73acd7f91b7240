import type { Deque } from '@lifofifo/contract';
import {
  BaseQueue,
  checkInteger,
  checkIterable,
  type Helpers,
  positionAt,
  removeWhere,
  rotation,
  type WithHelpers,
} from '@lifofifo/contract/internal';
import { indexOf, removeIndexes, reverse, rotate } from './edits';
import { boundary, whole } from './indexes';
import type { Store } from './store';
import { StoreIterator } from './store-iterator';

/** A subclass makes its store under this key. A symbol cannot collide with a user's member. */
export const NEW_STORE = Symbol();

/** How a subclass reaches that store. */
export const STORE = Symbol();

/** The members of a deque, on any store. */
export abstract class BaseDeque<T> extends BaseQueue<T> implements Deque<T> {
  /** Not a constructor's argument: V8 skips its checks on a field that is set as it is declared. */
  readonly #store = this[NEW_STORE]();

  protected abstract [NEW_STORE](): Store<T>;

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
    // With one value the array does not escape, and V8 never allocates it.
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

  at(index: number): T | undefined {
    return this.#store.at(index);
  }

  set(index: number, value: T): this {
    // An index that changes a value must be an integer, so that a slip never hits another.
    checkInteger('set', index);
    const { size } = this.#store;
    const offset = positionAt(index, size);
    if (offset < 0) {
      throw new RangeError(`set() takes an index within a size of ${size}, but got ${index}.`);
    }
    this.#store.set(offset, value);
    return this;
  }

  includes(value: T): boolean {
    return indexOf(this.#store, value) >= 0;
  }

  indexOf(value: T): number {
    return indexOf(this.#store, value);
  }

  removeAt(index: number): T | undefined {
    checkInteger('removeAt', index);
    const offset = positionAt(index, this.#store.size);
    return offset < 0 ? undefined : this.#store.splice(offset, 1, [])[0];
  }

  remove(value: T): boolean {
    const index = indexOf(this.#store, value);
    if (index >= 0) this.#store.splice(index, 1, []);
    return index >= 0;
  }

  removeWhere(predicate: (value: T) => unknown): number {
    return removeWhere(this.#store, this.#store.watch(), predicate, (indexes) =>
      removeIndexes(this.#store, indexes),
    );
  }

  slice(start?: number, end: number = Infinity): T[] {
    const first = whole(start);
    const last = whole(end);
    const { size } = this.#store;
    const from = boundary(first, size);
    return this.#store.slice(from, Math.max(boundary(last, size), from));
  }

  splice(start: number, deleteCount?: number, ...values: T[]): T[] {
    // The size is read last, since converting an argument can run the user's code.
    const first = whole(start);
    const wanted = arguments.length === 1 ? Infinity : Math.max(whole(deleteCount), 0);
    const { size } = this.#store;
    const from = boundary(first, size);
    return this.#store.splice(from, Math.min(wanted, size - from), values);
  }

  rotate(n: number): this {
    rotate(this.#store, rotation('rotate', n, this.#store.size));
    return this;
  }

  reverse(): this {
    reverse(this.#store, this.#store.size);
    return this;
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    return new StoreIterator(this.#store, 1);
  }

  reversed<I = Helpers<T>>(): WithHelpers<T, I>;
  reversed(): IterableIterator<T>;
  reversed(): IterableIterator<T> {
    return new StoreIterator(this.#store, -1);
  }

  toArray(): T[] {
    return this.#store.slice(0, this.#store.size);
  }

  clear(): this {
    this.#store.clear();
    return this;
  }
}
