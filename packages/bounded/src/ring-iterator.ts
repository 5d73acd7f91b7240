import { BaseIterator, type Watch } from '@lifofifo/contract/internal';
import type { PagedRing } from './paged-ring';

/** Reads a ring from the top down. */
export class RingIterator<T> extends BaseIterator<T> {
  readonly #ring: PagedRing<T>;
  #left: number;
  /** `undefined` once finished. */
  #watch: Watch | undefined;

  constructor(ring: PagedRing<T>) {
    super();
    this.#ring = ring;
    this.#left = ring.size;
    this.#watch = ring.watch();
  }

  next(): IteratorResult<T> {
    this.#watch?.check();
    const done = this.#left === 0;
    if (done) this.#watch = undefined;
    return { value: done ? undefined : this.#ring.get(--this.#left), done } as IteratorResult<T>;
  }
}
