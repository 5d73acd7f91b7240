/** What every async iterator of a queue has, a subclass's own too. */
export type Closable<T> = AsyncIterableIterator<T> & Required<Pick<AsyncIterator<T>, 'return'>>;

type Throwable<T> = Required<Pick<AsyncIterator<T>, 'throw'>>;

/**
 * What our own iterators have besides. Disposal is typed only where the user's `lib` has its
 * symbol.
 */
export type IteratorExtras<T> = SymbolConstructor extends {
  readonly asyncDispose: infer Key extends symbol;
}
  ? Throwable<T> & Record<Key, () => Promise<void>>
  : Throwable<T>;

/**
 * The return type of the first of two overloads, so that an override may return a plainer iterator.
 * See `WithHelpers`.
 */
export type WithExtras<T, I> = [Closable<T> & I][I extends unknown ? 0 : never];
