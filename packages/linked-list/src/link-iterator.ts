import { BaseIterator, UNWATCHED, type Watch } from '@lifofifo/common';
import type { Link } from './link';

/** Follows `next` from a link to the end of its list. */
export class LinkIterator<T> extends BaseIterator<T> {
  private link: Link<T> | undefined;
  private watch: Watch;

  constructor(first: Link<T> | undefined, watch: Watch) {
    super();
    this.link = first;
    this.watch = watch;
  }

  next(): IteratorResult<T> {
    this.watch.check();
    const link = this.link;
    const done = link === undefined;
    if (done) this.watch = UNWATCHED;
    else this.link = link.next;
    return { value: link?.value, done } as IteratorResult<T>;
  }
}
