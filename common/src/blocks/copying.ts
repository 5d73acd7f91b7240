// Copying a range of positions to an array.
import { newArray } from '../new-array';
import type { Blocked } from './segments';
import type { Slots } from './slots';

/**
 * A new array of the values in a range. Segments are not joined by `concat`, which V8 makes about a
 * hundred times slower once any library has defined `Symbol.isConcatSpreadable`.
 */
export function sliceRange<T>(storage: Blocked<T>, start: number, end: number): T[] {
  if (start === end) return [];
  const first = storage.slotsAt(start);
  const from = start & (first.length - 1);
  const to = from + end - start;
  return to <= first.length ? (first.slice(from, to) as T[]) : copyRange(storage, start, end);
}

/** Copies a range to the start of `target`, which is a new array unless one is given. */
export function copyRange<T>(
  storage: Blocked<T>,
  start: number,
  end: number,
  target: Slots<T> = newArray(end - start),
): T[] {
  for (let position = start; position < end;) {
    const slots = storage.slotsAt(position);
    const from = position & (slots.length - 1);
    const to = Math.min(from + end - position, slots.length);
    const shift = position - start - from;
    for (let slot = from; slot < to; slot++) target[slot + shift] = slots[slot];
    position += to - from;
  }
  return target as T[];
}

/** Moves the values of slots `from` to `to - 1` into `target` from index `at` on, and clears those slots. */
export function moveOut<T>(
  slots: Slots<T>,
  from: number,
  to: number,
  target: T[],
  at: number,
): void {
  const shift = at - from;
  // A store to `target` may change its kind of elements, after which V8 checks `slots` again. So each
  // slot is read and cleared first.
  for (let slot = from; slot < to; slot++) {
    const value = slots[slot] as T;
    slots[slot] = undefined;
    target[slot + shift] = value;
  }
}
