import { BaseIterator, type Watch } from '@lifofifo/common';
import type { PrimitiveStore } from './primitive-store';

/** Gives the values of another iterator, the source, and throws once the collection has changed. */
export class FailFastIterator<T> extends BaseIterator<T> {
  /** Dropped at the end, so that a finished iterator stays finished. */
  private store: PrimitiveStore<T> | undefined;
  private readonly size: number;
  private readonly watch: Watch;
  private readonly open: (skipped: number) => Iterator<T>;
  private source: Iterator<T> | undefined = undefined;
  private given = 0;
  /** The store's count at the last step. After a further rollback, the source is opened anew. */
  private rollbacks = 0;

  /** `open` makes the source, which must start after `skipped` values. */
  constructor(store: PrimitiveStore<T>, open: (skipped: number) => Iterator<T>) {
    super();
    this.store = store;
    this.size = store.primitives.size;
    this.watch = store.watch();
    this.open = open;
  }

  next(): IteratorResult<T> {
    const { store } = this;
    if (store === undefined) return this.return();
    if (store.hasChanged(this.watch, this.size) || store.rollbacks !== this.rollbacks) {
      this.rollbacks = store.rollbacks;
      this.return();
      this.watch.check();
    }
    if (this.given === this.size) {
      this.store = undefined;
      return this.return();
    }
    try {
      const step = (this.source ??= this.open(this.given)).next();
      this.given++;
      return step;
    } catch (error) {
      // A source that has thrown is finished, so the next step opens another at the same value.
      this.source = undefined;
      throw error;
    }
  }

  /**
   * Closes a `scan()`, which may hold a database cursor. Like our other iterators, this one can go
   * on.
   */
  return(): IteratorResult<T> {
    const { source } = this;
    this.source = undefined;
    source?.return?.();
    return { value: undefined, done: true };
  }
}
