import { BaseIterator } from '../internal/base-iterator';
import type { Watch } from '../internal/watch';

/** Gives the values of another iterator, and throws once the collection has changed. */
export class FailFastIterator<T> extends BaseIterator<T> {
  /** Dropped at the end, so that a finished iterator stays finished. */
  private collection: { size: number } | undefined;
  private readonly size: number;
  private readonly watch: Watch;
  private readonly open: (skipped: number) => Iterator<T>;
  private source: Iterator<T> | undefined = undefined;
  private given = 0;

  /** `open` makes the other iterator, which must start after `skipped` values. */
  constructor(collection: { size: number }, watch: Watch, open: (skipped: number) => Iterator<T>) {
    super();
    this.collection = collection;
    this.size = collection.size;
    this.watch = watch;
    this.open = open;
  }

  next(): IteratorResult<T> {
    if (this.collection === undefined) return this.return();
    // A subclass's own method, such as a faster `clear`, can change the size without expiring the
    // watch.
    if (this.collection.size !== this.size) this.watch.expire();
    if (this.watch.expired) this.return();
    this.watch.check();
    if (this.given === this.size) {
      this.collection = undefined;
      return this.return();
    }
    const step = (this.source ??= this.open(this.given)).next();
    this.given++;
    return step;
  }

  /**
   * Closes a `scan()`, which may hold a database cursor. Like our other iterators, this one can go
   * on.
   */
  return(): IteratorResult<T> {
    this.source?.return?.();
    this.source = undefined;
    return { value: undefined, done: true };
  }
}
