// When a heap's arrays grow and shrink.
//
// They are plain arrays, whose storage grows by half when a `push` finds it full. Typed arrays are up
// to 20% faster for a large heap, but make each small heap take over a kilobyte.

/** The most values it holds. This gives a clear error well before V8 fails to grow an array. */
const CEILING = 2 ** 25;

/**
 * Arrays this short are never truncated. A heap that fills and drains keeps them, which takes under
 * 64 KB.
 */
const KEPT_LENGTH = 1024;

/**
 * Whether to truncate the arrays to `count`. Spare room included, a value then takes at most 60
 * bytes, or 80 with handles.
 */
export function isSparse(count: number, length: number): boolean {
  return length > KEPT_LENGTH && count < 0.6 * length;
}

export function checkRoom(count: number): void {
  if (count >= CEILING) {
    throw new RangeError(`A PriorityQueue holds at most ${CEILING} values. Remove some first.`);
  }
}
