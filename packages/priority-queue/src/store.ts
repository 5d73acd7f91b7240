import { findSlot, newArray, positionAt, removeWhere, UNWATCHED, Watch } from '@lifofifo/common';
import type { Heap } from './heap';
import { HeapIterator } from './heap-iterator';
import type { Handle } from './handles';

/** A queue's operations on a heap of either order. Each change calls `begin` first, and `end` last. */
export class HeapStore<T> {
  readonly heap: Heap<T>;
  private watch: Watch | undefined = undefined;

  constructor(heap: Heap<T>) {
    this.heap = heap;
  }

  add(value: T, handle?: Handle<T>): void {
    this.begin().push(value, handle);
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
    for (let index = nearest; (index = this.find(value, index + 1)) >= 0;) {
      if (heap.precedes(index, nearest)) nearest = index;
    }
    heap.remove(nearest);
    this.end();
    return true;
  }

  removeWhere(predicate: (value: T) => unknown): number {
    const heap = this.begin();
    const indexed = { size: heap.size, at: (index: number) => heap.completePop()[index] };
    return removeWhere(indexed, this.watched(), predicate, (indexes) => {
      heap.removeAll(indexes);
      this.end();
    });
  }

  removeByHandle(handle: Handle<T>): boolean {
    const heap = this.begin();
    if (!this.has(handle)) return false;
    // Completing a pop may move the handle, so its index is read afterwards.
    heap.completePop();
    heap.remove(handle.index);
    this.end();
    return true;
  }

  updateByHandle(handle: Handle<T>): boolean {
    const heap = this.begin();
    if (!this.has(handle) || !heap.update(handle)) return false;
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

  has(handle: Handle<T>): boolean {
    return this.heap.handles?.has(handle) === true;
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

  /** This is heapsort on a copy. For all the values, it is faster than the iterator's search. */
  toArray(): T[] {
    const { heap } = this;
    const copy = heap.clone();
    const values = newArray<T>(copy.size);
    heap.locks++;
    try {
      for (let index = 0; index < values.length; index++) values[index] = copy.pop();
    } finally {
      heap.locks--;
    }
    return values;
  }

  /** Throws if the user's function is running, when no change may be made. */
  private begin(): Heap<T> {
    const { heap } = this;
    return heap.locks === 0 ? heap : refuseChange(heap);
  }

  /** Expires the iterators. A change that threw, or had nothing to do, does not call this. */
  private end(): void {
    this.watch?.expire();
  }

  /** The first index from `from` on that holds `value`, or -1. */
  private find(value: T, from: number): number {
    return findSlot(this.heap.completePop(), from, this.heap.size, value);
  }

  private watched(): Watch {
    return (this.watch = Watch.renew(this.watch));
  }
}

function refuseChange<T>(heap: Heap<T>): never {
  const [option] = Object.keys(heap.options());
  throw new TypeError(`${option}() must not change the queue that it is ordering.`);
}
