// Copying a range of positions to an array.
import { newArray } from '../new-array';
import type { Blocked } from './segments';
import type { Slots } from './slots';

/** For fewer values than this, a loop is faster than slicing segments and joining them. */
const MIN_JOINED = 256;

/** For more values than this, Bun's `concat` is several times slower than a loop. */
const MAX_JOINED = 100_000;

/** A new array of the values in a range. The runtime copies whole segments faster than a loop can. */
export function sliceRange<T>(storage: Blocked<T>, start: number, end: number): T[] {
  const count = end - start;
  if (count === 0) return [];
  const first = storage.slotsAt(start);
  const from = start & (first.length - 1);
  const inFirst = first.length - from;
  if (count <= inFirst) return first.slice(from, from + count) as T[];
  if (count < MIN_JOINED || count > MAX_JOINED) return copyRange(storage, start, end);

  const others: Slots<T>[] = [];
  for (let position = start + inFirst; position < end; position += first.length) {
    const slots = storage.slotsAt(position);
    others.push(end - position < slots.length ? slots.slice(0, end - position) : slots);
  }
  // `concat` flattens its arguments by one level only, so a value that is an array stays whole.
  return first.slice(from).concat(...others) as T[];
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
