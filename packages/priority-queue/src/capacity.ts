// How much storage a heap has for its size.

/** The most values it holds. V8 makes a longer array a slow dictionary, and then aborts. */
const CEILING = 2 ** 25;

/** The least capacity after the first. Under 2 KB is not worth making again and again. */
const KEPT_CAPACITY = 64;

/** A capacity may be this many times the size. At 28 bytes an entry, that is under 48 a value. */
const MAX_SLACK = 1.7;

export function isTooLarge(capacity: number, size: number): boolean {
  return capacity > KEPT_CAPACITY && capacity > size * MAX_SLACK;
}

/** Room for a third more, so that the size must move well away before the next resize. */
export function capacityFor(size: number): number {
  if (size >= CEILING) {
    throw new RangeError(`A PriorityQueue holds at most ${CEILING} values. Remove some first.`);
  }
  return Math.min(Math.max(Math.floor((size * 4) / 3), KEPT_CAPACITY), CEILING);
}
