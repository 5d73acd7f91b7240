// Reading and editing for every backing on blocks. A segment is the part of a range that lies in
// consecutive slots of one block, and each function here works a segment at a time.
import type { Slots } from './slots';

/**
 * Storage in which position p is in slot `p & (length - 1)` of its block. Every length is a power of
 * two. A range of positions is `start` to `end - 1`, and each of them must have a block.
 *
 *   [ . . a b ]   [ c d e f ]   [ g h . . ]      three segments
 *         ↑ start                     ↑ end
 */
export interface Blocked<T> {
  slotsAt(position: number): Slots<T>;
}

/**
 * For fewer slots than this, a loop is faster than the runtime's search, which reads on to the
 * block's end.
 */
const SHORT_SEGMENT = 32;

/** The first slot from `from` to `to - 1` that `Array#includes` would take for `value`, or -1. */
export function findSlot<T>(slots: Slots<T>, from: number, to: number, value: T): number {
  if (value !== value) return findNaN(slots, from, to);
  if (to - from >= SHORT_SEGMENT) {
    const slot = slots.indexOf(value, from);
    return slot < to ? slot : -1;
  }
  for (let slot = from; slot < to; slot++) if (slots[slot] === value) return slot;
  return -1;
}

/**
 * `indexOf` never finds `NaN`, but `includes` does, and is faster than a loop on every kind of
 * value. So a loop only locates what `includes` has found. In it, asking for the type first saves
 * comparing objects.
 */
function findNaN<T>(slots: Slots<T>, from: number, to: number): number {
  if (to - from >= SHORT_SEGMENT && !slots.includes(NaN as T, from)) return -1;
  for (let slot = from; slot < to; slot++) {
    const held = slots[slot];
    if (typeof held === 'number' && held !== held) return slot;
  }
  return -1;
}

/** The offset of the first match from the start of a range, or -1. */
export function findInRange<T>(storage: Blocked<T>, start: number, end: number, value: T): number {
  for (let position = start; position < end;) {
    const slots = storage.slotsAt(position);
    const from = position & (slots.length - 1);
    const to = Math.min(from + end - position, slots.length);
    const slot = findSlot(slots, from, to, value);
    if (slot >= 0) return position - start + slot - from;
    position += to - from;
  }
  return -1;
}

/** Visits each segment of a range. `offset` is the segment's distance from the start of the range. */
export function forEachSegment<T>(
  storage: Blocked<T>,
  start: number,
  end: number,
  visit: (slots: Slots<T>, from: number, to: number, offset: number) => void,
): void {
  for (let position = start; position < end;) {
    const slots = storage.slotsAt(position);
    const from = position & (slots.length - 1);
    const to = Math.min(from + end - position, slots.length);
    visit(slots, from, to, position - start);
    position += to - from;
  }
}

/** Reverses a range in place, working inwards a pair of segments at a time. */
export function reverseRange<T>(storage: Blocked<T>, start: number, end: number): void {
  for (let low = start, high = end - 1; low < high;) {
    const lower = storage.slotsAt(low);
    const upper = storage.slotsAt(high);
    let i = low & (lower.length - 1);
    let j = high & (upper.length - 1);
    for (; i < lower.length && j >= 0 && low < high; i++, j--, low++, high--) {
      const value = lower[i];
      lower[i] = upper[j];
      upper[j] = value;
    }
  }
}
