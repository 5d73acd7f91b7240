import { BaseIterator, UNWATCHED, type Watch } from '@lifofifo/contract/internal';
import type { Frontier, Heap } from './heap';

/**
 * Reads a heap in removal order, and sorts no more than it reads. The next row is always a child of
 * one read before, so it keeps just those, in a frontier.
 */
export class HeapIterator<T> extends BaseIterator<T> {
  private heap: Heap<T> | undefined;
  private frontier: Frontier | undefined;
  private watch: Watch;
  /** Rows `from` to `to - 1` are yet to join the frontier. So a step that throws can be tried again. */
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

  /** Returns whether a row is left to read. */
  private extendFrontier(): boolean {
    const { heap, frontier } = this;
    if (heap === undefined) return false;
    for (; this.from < this.to && this.from < heap.size; this.from++) frontier!.add(this.from);
    if (frontier!.rows.size > 0) return true;
    // A finished iterator keeps no value alive, and is like any other to a test that compares them.
    this.heap = this.frontier = undefined;
    this.watch = UNWATCHED;
    this.from = this.to = 0;
    return false;
  }

  private take(): T {
    const row = this.frontier!.rows.pop();
    this.from = 2 * row + 1;
    this.to = 2 * row + 3;
    return this.heap!.rows()[row] as T;
  }
}
