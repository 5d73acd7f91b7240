/** What every loop has, a subclass's own too. */
export type Leavable<T> = AsyncIterableIterator<T> & Required<Pick<AsyncIterator<T>, 'return'>>;

type Throwable<T> = Required<Pick<AsyncIterator<T>, 'throw'>>;

/** What our own loops have besides. Disposal is typed only where the user's `lib` has its symbol. */
export type LoopExtras<T> = SymbolConstructor extends {
  readonly asyncDispose: infer Key extends symbol;
}
  ? Throwable<T> & Record<Key, () => Promise<void>>
  : Throwable<T>;

/** The first of two overloads, so that an override may still return less: `WithHelpers` says how. */
export type WithExtras<T, I> = [Leavable<T> & I][I extends unknown ? 0 : never];
