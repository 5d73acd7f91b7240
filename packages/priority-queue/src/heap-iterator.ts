import { BaseIterator, UNWATCHED, type Watch } from '@lifofifo/common';
import type { Frontier, Heap } from './heap';

/**
 * Reads a heap in removal order, and sorts no more than it reads. This is a best-first search: the
 * next value is always a child of one that has been read, so those children wait in a second heap,
 * the frontier.
 */
export class HeapIterator<T> extends BaseIterator<T> {
  private heap: Heap<T> | undefined;
  private frontier: Frontier | undefined;
  private watch: Watch;
  /**
   * Indexes `from` to `to - 1` have yet to join the frontier. Keeping them lets a step that throws
   * be tried again.
   */
  private from = 0;
  private to = 1;

  constructor(heap: Heap<T>, watch: Watch) {
    super();
    this.heap = heap;
    this.frontier = heap.newFrontier();
    this.watch = watch;
  }

  next(): IteratorResult<T> {
    this.watch.check();
    const done = !this.extendFrontier();
    return { value: done ? undefined : this.take(), done } as IteratorResult<T>;
  }

  /** Returns whether a value is left to read. */
  private extendFrontier(): boolean {
    const { heap, frontier } = this;
    if (heap === undefined) return false;
    for (; this.from < this.to && this.from < heap.size; this.from++) frontier!.add(this.from);
    if (frontier!.indexes.size > 0) return true;
    // A finished iterator keeps no value alive, and a test's deep equality finds any two of them equal.
    this.heap = this.frontier = undefined;
    this.watch = UNWATCHED;
    this.from = this.to = 0;
    return false;
  }

  private take(): T {
    const index = this.frontier!.indexes.pop();
    this.from = 2 * index + 1;
    this.to = 2 * index + 3;
    return this.heap!.completePop()[index] as T;
  }
}
