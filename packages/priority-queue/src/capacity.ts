// How long a heap's columns are.
//
// They are plain arrays, whose storage grows by half when a `push` finds it full. Typed arrays gain up
// to a fifth on a large heap, but make each small one take over a kilobyte.

/** The most values it holds. V8 makes a longer array a slow dictionary, and then aborts. */
const CEILING = 2 ** 25;

/** Columns this short are never cut: a heap that fills and drains keeps them, for under 64 KB. */
const KEPT_ROWS = 1024;

/** Whether to cut the columns to `count`. With the room they grew, a value then takes at most 60 bytes. */
export function isSparse(count: number, length: number): boolean {
  return length > KEPT_ROWS && count < 0.6 * length;
}

export function checkRoom(count: number): void {
  if (count >= CEILING) {
    throw new RangeError(`A PriorityQueue holds at most ${CEILING} values. Remove some first.`);
  }
}
