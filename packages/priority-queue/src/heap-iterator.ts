import { BaseIterator, UNWATCHED, type Watch } from '@lifofifo/contract/internal';
import type { Heap } from './heap';

/**
 * Reads a heap in removal order, and sorts no more than it reads. The next row is always a child of
 * one read before, so it keeps just those candidates, in a heap of their indexes.
 */
export class HeapIterator<T> extends BaseIterator<T> {
  private heap: Heap<T> | undefined;
  private candidates: Heap<number> | undefined;
  private watch: Watch;
  /** Rows `from` to `to - 1` are yet to become candidates. So a step that throws can be tried again. */
  private from = 0;
  private to = 1;

  constructor(heap: Heap<T>, candidates: Heap<number>, watch: Watch) {
    super();
    this.heap = heap;
    this.candidates = candidates;
    this.watch = watch;
  }

  next(): IteratorResult<T> {
    this.watch.check();
    const done = !this.findCandidates();
    return { value: done ? undefined : this.take(), done } as IteratorResult<T>;
  }

  private findCandidates(): boolean {
    const { heap, candidates } = this;
    if (heap === undefined) return false;
    for (; this.from < this.to && this.from < heap.size; this.from++) {
      candidates!.push(this.from, heap.priorities[this.from], heap.turns[this.from]);
    }
    if (candidates!.size > 0) return true;
    // A finished iterator keeps no value alive, and is like any other to a test that compares them.
    this.heap = this.candidates = undefined;
    this.watch = UNWATCHED;
    this.from = this.to = 0;
    return false;
  }

  private take(): T {
    const index = this.candidates!.pop();
    this.from = 2 * index + 1;
    this.to = 2 * index + 3;
    return this.heap!.values[index] as T;
  }
}
