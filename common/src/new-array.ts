/** V8 makes `new Array(n)` a slow dictionary when n is more than this. */
export const MAX_FAST_LENGTH = 2 ** 25;

/** The longest array that every version of V8 can hold. Other engines allow more. */
const MAX_V8_LENGTH = 2 ** 27 - 3;

/** An array to be filled. Throws a `RangeError` if the runtime allows no array of that length. */
export function newArray<T>(length: number): T[] {
  return length <= MAX_FAST_LENGTH ? new Array<T>(length) : newLongArray(length);
}

/**
 * The results of `split` and `concat` are not dictionaries, however long they are. `concat` is about a
 * hundred times slower once any library has defined `Symbol.isConcatSpreadable`, so `split` is preferred.
 * But past V8's limit, `split` aborts the process, where `concat` throws.
 */
function newLongArray<T>(length: number): T[] {
  if (length <= MAX_V8_LENGTH) return ' '.repeat(length).split('') as T[];
  const piece = new Array<T>(MAX_FAST_LENGTH);
  const pieces = new Array<T[]>(Math.floor(length / piece.length)).fill(piece);
  return new Array<T>(length % piece.length).concat(...pieces);
}
