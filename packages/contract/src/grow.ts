// How `removeUpTo` grows its result. It cannot tell how many values will come: `count` is only a limit,
// a subclass's `drain()` may give more or fewer than `size`, and reading a user's `size` may be slow.
// So the capacity depends on `count` and on how many have come, and the result is cut to length at the end.

/** Up to this many values, `push` is as fast. It is a capacity that V8 reaches as it grows an array. */
export const FIRST_CAPACITY = 82;

/** Beyond this, spare capacity would take much memory, and the runtime's own growth takes over. */
export const MAX_CAPACITY = 2 ** 21;

/**
 * Copies a full array into one four times as long, but no longer than `count`. With a larger factor, the
 * unused room doubles the time of a batch that ends early.
 */
export function grow<T>(values: T[], count: number): T[] {
  const { length } = values;
  // Bun makes a slow kind of array unless the length is held as an integer, which `| 0` ensures.
  // eslint-disable-next-line no-restricted-syntax -- MAX_CAPACITY is far below 2²⁵.
  const grown = new Array<T>(Math.min(4 * length, count, MAX_CAPACITY) | 0);
  for (let index = 0; index < length; index++) grown[index] = values[index];
  return grown;
}
