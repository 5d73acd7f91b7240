import { findSlot, positionAt, removeWhere, UNWATCHED, Watch } from '@lifofifo/contract/internal';
import type { Heap } from './heap';
import { HeapIterator } from './heap-iterator';
import type { Marker } from './markers';

/** A queue's operations on a heap of either order. Each change goes between `begin` and `end`. */
export class Store<T> {
  readonly heap: Heap<T>;
  private watch: Watch | undefined = undefined;

  constructor(heap: Heap<T>) {
    this.heap = heap;
  }

  add(value: T, marker?: Marker<T>): void {
    this.begin().push(value, marker);
    this.end();
  }

  addAll(values: Iterable<T>): void {
    for (const value of values) this.add(value);
  }

  take(): T | undefined {
    const heap = this.begin();
    if (heap.size === 0) return undefined;
    const value = heap.pop();
    this.end();
    return value;
  }

  /** Removes the match nearest the front. */
  remove(value: T): boolean {
    const heap = this.begin();
    let nearest = this.find(value, 0);
    if (nearest < 0) return false;
    for (let row = nearest; (row = this.find(value, row + 1)) >= 0;) {
      if (heap.precedes(row, nearest)) nearest = row;
    }
    heap.remove(nearest);
    this.end();
    return true;
  }

  removeWhere(predicate: (value: T) => unknown): number {
    const heap = this.begin();
    const indexed = { size: heap.size, at: (row: number) => heap.rows()[row] };
    return removeWhere(indexed, this.watched(), predicate, (rows) => {
      heap.removeAll(rows);
      this.end();
    });
  }

  removeMarked(marker: Marker<T>): boolean {
    const heap = this.begin();
    if (!this.has(marker)) return false;
    // That may move the marker, so its row is read afterwards.
    heap.rows();
    heap.remove(marker.row);
    this.end();
    return true;
  }

  updateMarked(marker: Marker<T>): boolean {
    const heap = this.begin();
    if (!this.has(marker) || !heap.update(marker)) return false;
    this.end();
    return true;
  }

  reorder(): void {
    const heap = this.begin();
    if (heap.size === 0) return;
    heap.reorder();
    this.end();
  }

  clear(): void {
    const heap = this.begin();
    const { size } = heap;
    heap.clear();
    if (size > 0) this.end();
  }

  has(marker: Marker<T>): boolean {
    return this.heap.markers?.has(marker) === true;
  }

  includes(value: T): boolean {
    return this.find(value, 0) >= 0;
  }

  at(index: number): T | undefined {
    let position = positionAt(index, this.heap.size);
    if (position < 0) return undefined;
    const iterator = new HeapIterator(this.heap, UNWATCHED);
    while (position-- > 0) iterator.next();
    return iterator.next().value as T;
  }

  values(): IterableIterator<T> {
    return new HeapIterator(this.heap, this.watched());
  }

  toArray(): T[] {
    return Array.from(new HeapIterator(this.heap, UNWATCHED));
  }

  /** A change begins. Throws if none may be made now. */
  private begin(): Heap<T> {
    const { heap } = this;
    return heap.locks === 0 ? heap : refuseChange(heap);
  }

  /** A change has happened. One that threw, or found nothing to do, does not come here. */
  private end(): void {
    this.watch?.expire();
  }

  /** The first row from `from` on that holds `value`, or -1. */
  private find(value: T, from: number): number {
    return findSlot(this.heap.rows(), from, this.heap.size, value);
  }

  private watched(): Watch {
    return (this.watch = Watch.renew(this.watch));
  }
}

function refuseChange<T>(heap: Heap<T>): never {
  const [option] = Object.keys(heap.options());
  throw new TypeError(`${option}() must not change the queue that it is ordering.`);
}
