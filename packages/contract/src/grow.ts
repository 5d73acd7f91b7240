// How `removeUpTo` grows its result. It cannot tell how many values will come: `count` is only a limit,
// a subclass's `drain()` may give more or fewer than `size`, and reading a user's `size` may be slow.
// So the capacity depends on `count` and on how many have come, and the result is cut to length at the end.

/** The first `push` onto an empty array makes room for this many values, in V8. */
export const FIRST_CAPACITY = 17;

/** Beyond this, spare capacity would take much memory, and the runtime's own growth takes over. */
export const MAX_CAPACITY = 2 ** 21;

/** Copies a full array into one four times as long, or into one of `count` if that is within two such steps. */
export function grow<T>(values: T[], count: number): T[] {
  const { length } = values;
  const wanted = count <= 16 * length ? count : 4 * length;
  // Bun makes a slow kind of array unless the length is held as an integer, which `| 0` ensures.
  const grown = new Array<T>(Math.min(wanted, MAX_CAPACITY) | 0);
  for (let index = 0; index < length; index++) grown[index] = values[index];
  return grown;
}
