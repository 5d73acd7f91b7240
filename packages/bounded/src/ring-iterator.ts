import { BaseIterator, UNWATCHED } from '@lifofifo/contract/internal';
import type { PagedRing } from './paged-ring';

/** Reads a ring from the top down. */
export class RingIterator<T> extends BaseIterator<T> {
  readonly #ring: PagedRing<T>;
  #left = 0;
  #watch = UNWATCHED;

  constructor(ring: PagedRing<T>) {
    super();
    this.#ring = ring;
    this.#left = ring.size;
    this.#watch = ring.watch();
  }

  next(): IteratorResult<T> {
    this.#watch.check();
    const done = this.#left === 0;
    if (done) this.#watch = UNWATCHED;
    return { value: done ? undefined : this.#ring.get(--this.#left), done } as IteratorResult<T>;
  }
}
