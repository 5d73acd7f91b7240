import { findSlot, positionAt, removeWhere, UNWATCHED, Watch } from '@lifofifo/contract/internal';
import type { Marker } from './entry';
import { Heap } from './heap';
import { HeapIterator } from './heap-iterator';
import type { CompareOptions, PriorityOptions } from './options';

/** A queue's operations on a heap. A subclass gives the order, in which the earlier turn wins a tie. */
export abstract class Store<T> extends Heap<T> {
  /** How many turns have been given out. It is exact up to 2⁵³: nine years at 30 million a second. */
  private nextTurn = 0;
  private watch: Watch | undefined = undefined;

  abstract options(): PriorityOptions<T> | CompareOptions<T>;

  /** An empty store with the same order. */
  abstract newEmpty(): Store<T>;

  /** An empty heap for this one's indexes, which it orders as the rows that they name. */
  abstract newIndexHeap(): Heap<number>;

  abstract peek(): T | undefined;

  abstract frontPriority(): number | undefined;

  /** A value's priority. It may run the user's code, so it comes before any change. */
  protected abstract rank(value: T): number;

  /** Comes before any change, and throws if none may be made now. */
  protected abstract checkIdle(): void;

  /** Comes before anything that goes by index. */
  protected abstract settle(): void;

  /** Fills a new store, in O(n). */
  load(values: Iterable<T>): void {
    for (const value of values) this.append(value, this.rank(value), this.nextTurn++);
    this.heapify();
  }

  add(value: T, marker?: Marker<T>): void {
    this.checkIdle();
    const priority = this.rank(value);
    if (marker !== undefined) this.allowMarkers();
    this.push(value, priority, this.nextTurn++, marker);
    this.watch?.expire();
  }

  addAll(values: Iterable<T>): void {
    for (const value of values) this.add(value);
  }

  take(): T | undefined {
    this.checkIdle();
    if (this.size === 0) return undefined;
    const value = this.pop();
    this.watch?.expire();
    return value;
  }

  /** Removes the match nearest the front. */
  remove(value: T): boolean {
    this.checkIdle();
    let nearest = this.find(value, 0);
    if (nearest < 0) return false;
    for (let index = nearest; (index = this.find(value, index + 1)) >= 0;) {
      if (this.precedes(index, nearest)) nearest = index;
    }
    this.removeRow(nearest);
    this.watch?.expire();
    return true;
  }

  removeWhere(predicate: (value: T) => unknown): number {
    this.checkIdle();
    this.settle();
    const rows = { size: this.size, at: (index: number) => this.values[index] };
    return removeWhere(rows, this.watched(), predicate, (indexes) => {
      this.removeRows(indexes);
      this.watch!.expire();
    });
  }

  removeMarked(marker: Marker<T>): boolean {
    this.checkIdle();
    if (!this.has(marker)) return false;
    this.settle();
    this.removeRow(marker.index);
    this.watch?.expire();
    return true;
  }

  updateMarked(marker: Marker<T>): boolean {
    this.checkIdle();
    if (!this.has(marker)) return false;
    const priority = this.rank(marker.value);
    // The user's function may have removed it.
    if (!this.has(marker)) return false;
    this.settle();
    this.reorderRow(marker.index, priority, this.nextTurn++);
    this.watch?.expire();
    return true;
  }

  includes(value: T): boolean {
    return this.find(value, 0) >= 0;
  }

  at(index: number): T | undefined {
    let position = positionAt(index, this.size);
    if (position < 0) return undefined;
    const iterator = this.inOrder(UNWATCHED);
    while (position-- > 0) iterator.next();
    return iterator.next().value as T;
  }

  iterator(): IterableIterator<T> {
    return this.inOrder(this.watched());
  }

  toArray(): T[] {
    return Array.from(this.inOrder(UNWATCHED));
  }

  clear(): void {
    this.checkIdle();
    this.settle();
    if (this.size > 0) this.watch?.expire();
    this.eraseAll();
  }

  clone(): Store<T> {
    this.settle();
    const copy = this.newEmpty();
    copy.copyRows(this);
    copy.nextTurn = this.nextTurn;
    return copy;
  }

  /** The first row from `from` on that holds `value`, or -1. */
  private find(value: T, from: number): number {
    this.settle();
    return findSlot(this.values, from, this.count, value);
  }

  private inOrder(watch: Watch): IterableIterator<T> {
    this.settle();
    return new HeapIterator(this, this.newIndexHeap(), watch);
  }

  private watched(): Watch {
    return (this.watch = Watch.renew(this.watch));
  }
}
