/*
 * Our classes declare each method that returns an iterator twice:
 *
 *   values<I = Helpers<T>>(): WithHelpers<T, I>;
 *   values(): IterableIterator<T>;
 *
 * A call resolves to the first overload, and gets the iterator helpers. To check an override
 * against overloads, TypeScript erases `I`, so a subclass may still return a plain
 * `IterableIterator<T>`. The interfaces have only the second, since a user's own iterators need no
 * helpers.
 */

/** An array's iterator, which has whichever helpers the user's compiler and `lib` know. */
export type Helpers<T> = ReturnType<T[]['values']>;

/**
 * `IterableIterator<T>` comes first, so that `next()` keeps its type. The indexed tuple stops
 * TypeScript from inferring `I` from the type that the result is assigned to, and keeps this alias
 * out of users' declaration files.
 */
export type WithHelpers<T, I> = [IterableIterator<T> & I][I extends unknown ? 0 : never];
