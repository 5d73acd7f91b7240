import { BaseIterator, type Watch } from '@lifofifo/contract/internal';

/** A node of a singly linked list. */
export interface Link<T> {
  readonly value: T;
  next: Link<T> | undefined;
}

/** Follows `next` from a link to the end of its list. */
export class LinkIterator<T> extends BaseIterator<T> {
  #link: Link<T> | undefined;
  /** `undefined` once finished. */
  #watch: Watch | undefined;

  constructor(first: Link<T> | undefined, watch: Watch) {
    super();
    this.#link = first;
    this.#watch = watch;
  }

  next(): IteratorResult<T> {
    this.#watch?.check();
    const link = this.#link;
    const done = link === undefined;
    if (done) this.#watch = undefined;
    else this.#link = link.next;
    return { value: link?.value, done } as IteratorResult<T>;
  }
}
