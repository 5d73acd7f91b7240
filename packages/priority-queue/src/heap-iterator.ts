import { BaseIterator, UNWATCHED, type Watch } from '@lifofifo/contract/internal';
import { Heap } from './heap';

/**
 * Reads a heap in removal order, and sorts no more than it reads. The next entry is always a child
 * of one read before, so it keeps just those, in a heap of its own.
 */
export class HeapIterator<T> extends BaseIterator<T> {
  #heap: Heap<T> | undefined;
  readonly #candidates = new Heap<number>();
  #watch = UNWATCHED;

  constructor(heap: Heap<T>, watch: Watch) {
    super();
    this.#heap = heap.settle();
    this.#watch = watch;
    this.#consider(heap, 0);
  }

  next(): IteratorResult<T> {
    this.#watch.check();
    const done = this.#candidates.size === 0;
    if (done) {
      // A finished iterator keeps no value alive.
      this.#heap = undefined;
      this.#watch = UNWATCHED;
    }
    return { value: done ? undefined : this.#take(this.#heap!), done } as IteratorResult<T>;
  }

  #take(heap: Heap<T>): T {
    const index = this.#candidates.pop();
    this.#consider(heap, 2 * index + 1);
    this.#consider(heap, 2 * index + 2);
    return heap.at(index);
  }

  #consider(heap: Heap<T>, index: number): void {
    if (index < heap.size) this.#candidates.push(index, heap.priorityAt(index), heap.turnAt(index));
  }
}
