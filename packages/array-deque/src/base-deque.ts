import {
  checkedOffset,
  type Helpers,
  offsetToSet,
  rangeToSlice,
  rangeToSplice,
  removeWhere,
  rotation,
  type WithHelpers,
} from '@lifofifo/common';
import type { Deque } from '@lifofifo/contract';
import { BaseQueue, STORE } from '@lifofifo/contract/base';
import type { DequeStore } from './store';

/** The members that our deques add to those of a queue. */
export abstract class BaseDeque<T> extends BaseQueue<T> implements Deque<T> {
  /** A second reference to the queue's store, because hot members are slower through the getter. */
  readonly #store = this[STORE] as DequeStore<T>;

  get back(): T | undefined {
    return this.#store.at(-1);
  }

  pushFront(value: T): this {
    this.#store.pushFront(value);
    return this;
  }

  pushBack(value: T): this {
    this.#store.pushBack(value);
    return this;
  }

  popFront(): T | undefined {
    return this.#store.popFront();
  }

  popBack(): T | undefined {
    return this.#store.popBack();
  }

  set(index: number, value: T): this {
    const store = this.#store;
    store.set(offsetToSet(index, store.size), value);
    return this;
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

  reversed<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @inheritDoc */
  reversed(): IterableIterator<T>;
  reversed(): IterableIterator<T> {
    return this.#store.reversed();
  }
}
