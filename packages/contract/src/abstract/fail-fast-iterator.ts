import { BaseIterator, type Watch } from '@lifofifo/common';

/** What the iterator needs of a `PrimitiveStore`. */
interface WatchedStore {
  readonly primitives: { readonly size: number };
  readonly rollbacks: number;
  watch(): Watch;
  hasChanged(watch: Watch, size: number): boolean;
}

/** Gives the values of another iterator, the source, and throws once the collection has changed. */
export class FailFastIterator<T> extends BaseIterator<T> {
  /** Dropped at the end, so that a finished iterator stays finished. */
  private store: WatchedStore | undefined;
  private readonly size: number;
  private readonly watch: Watch;
  private readonly open: (skipped: number) => Iterator<T>;
  private source: Iterator<T> | undefined = undefined;
  private given = 0;
  /** The store's count at the last step. After a further rollback, the source is opened anew. */
  private rollbacks = 0;

  /** `open` makes the source, which must start after `skipped` values. */
  constructor(store: WatchedStore, open: (skipped: number) => Iterator<T>) {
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
   * Closes the source, since a user's `scan()` may hold a database cursor. This does not finish the
   * iterator: a later `next()` opens a new source at the same value. So a loop that ended with `break`
   * can be resumed, as it can on our other iterators.
   */
  return(): IteratorResult<T> {
    const { source } = this;
    this.source = undefined;
    source?.return?.();
    return { value: undefined, done: true };
  }
}
