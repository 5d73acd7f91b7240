/** V8 makes `new Array(n)` a slow dictionary when n is more than this. */
const MAX_FAST_LENGTH = 2 ** 25;

/**
 * The length of the pieces of a longer array: short enough to stay in the processor's cache as it
 * is copied again and again.
 */
const PIECE = 2 ** 14;

/** An array to be filled, of any length that the runtime allows. */
export function newArray<T>(length: number): T[] {
  if (length <= MAX_FAST_LENGTH) return new Array<T>(length);
  // The result of concat is never a dictionary, however long it is.
  const pieces = new Array<T[]>(Math.floor(length / PIECE)).fill(new Array<T>(PIECE));
  return new Array<T>(length % PIECE).concat(...pieces);
}
