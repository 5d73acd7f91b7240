import {
  checkedOffset,
  checkFunction,
  type Helpers,
  offsetToSet,
  rangeToSlice,
  rangeToSplice,
  rotation,
  type WithHelpers,
} from '@lifofifo/common';
import type { Deque } from '../deque';
import { STORE } from './abstract-collection';
import { AbstractQueue } from './abstract-queue';
import { type DequeStore, removeAccepted, replaceEnd, rotateBy, spliceRange } from './deque-edits';
import { requireOfSubclasses } from './primitives';

const storeOf = <T>(deque: AbstractDeque<T>): DequeStore<T> => deque[STORE] as DequeStore<T>;

/**
 * A whole `Deque<T>` from seven members: those of `AbstractQueue`, and `insertFront`, `extractBack` and
 * `write`. If one of them throws during an edit, the values stay as they were. Only `rotate`, `clear`
 * and adding several values keep their progress.
 */
export abstract class AbstractDeque<T> extends AbstractQueue<T> implements Deque<T> {
  /** Adds a value before the front. It may throw to refuse the value, but must then change nothing. */
  protected abstract insertFront(value: T): void;

  /** Removes and returns the back value. It is never called when the deque is empty. */
  protected abstract extractBack(): T;

  /** Replaces the value at `index`, where `0 ≤ index < size`. It may refuse as `insertFront` does. */
  protected abstract write(index: number, value: T): void;

  /** `'AbstractDeque'`. Printing uses the subclass's name. */
  override get [Symbol.toStringTag](): string {
    return 'AbstractDeque';
  }

  get back(): T | undefined {
    return this.at(-1);
  }

  pushFront(value: T): this {
    this.insertFront(value);
    this[STORE].noteChange();
    return this;
  }

  pushBack(value: T): this {
    this[STORE].add(value);
    return this;
  }

  popFront(): T | undefined {
    return this[STORE].take();
  }

  popBack(): T | undefined {
    if (this.size === 0) return undefined;
    const value = this.extractBack();
    this[STORE].noteChange();
    return value;
  }

  set(index: number, value: T): this {
    this.write(offsetToSet(index, this.size), value);
    this[STORE].writes++;
    return this;
  }

  indexOf(value: T): number {
    return this[STORE].indexOf(value);
  }

  removeAt(index: number): T | undefined {
    const offset = checkedOffset('removeAt', index, this.size);
    return offset < 0 ? undefined : spliceRange(storeOf(this), offset, 1, [])[0];
  }

  remove(value: T): boolean {
    const index = this[STORE].indexOf(value);
    if (index >= 0) spliceRange(storeOf(this), index, 1, []);
    return index >= 0;
  }

  removeWhere(predicate: (value: T) => unknown): number {
    checkFunction('removeWhere', predicate);
    return removeAccepted(storeOf(this), predicate);
  }

  slice(start?: number, end: number = Infinity): T[] {
    const { from, count } = rangeToSlice(this, start, end);
    return this[STORE].slice(from, from + count);
  }

  splice(start: number, deleteCount?: number, ...values: T[]): T[] {
    const wanted = arguments.length === 1 ? Infinity : deleteCount;
    const { from, count } = rangeToSplice(this, start, wanted);
    return spliceRange(storeOf(this), from, count, values);
  }

  rotate(n: number): this {
    rotateBy(storeOf(this), rotation('rotate', n, this.size));
    return this;
  }

  reverse(): this {
    const old = this[STORE].slice(0);
    if (old.length > 1) replaceEnd(storeOf(this), 'back', old, old.slice().reverse());
    return this;
  }

  reversed<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @inheritDoc */
  reversed(): IterableIterator<T>;
  reversed(): IterableIterator<T> {
    return this[STORE].reversed();
  }
}

requireOfSubclasses(AbstractDeque.prototype, ['insertFront', 'extractBack', 'write']);
