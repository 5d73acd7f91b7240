// How much storage a heap has for its size.

/** The most values it holds. V8 makes a longer array a slow dictionary, and then aborts. */
const CEILING = 2 ** 25;

/** Keeps a queue of two or three values under 400 bytes. */
export const FIRST_CAPACITY = 4;

/** It doubles up to this, and never shrinks below it. Under 2 KB is not worth making again and again. */
const KEPT_CAPACITY = 64;

/** A capacity may be this many times the size. At 24 bytes a row, that is under 48 a value. */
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

/** The next capacity of a heap that is full. */
export function capacityAfter(capacity: number): number {
  return capacity < KEPT_CAPACITY ? capacity * 2 : capacityFor(capacity);
}
