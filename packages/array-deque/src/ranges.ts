// Writing to ranges of positions, a segment of slots at a time. A shift does not clear the slots
// that it vacates: the caller must overwrite or erase them.
import { type Blocked, forEachSegment, type Slots } from '@lifofifo/common';

/** Half a block. `moveGap` may move the rest of the block too, so it pays only for a longer segment. */
const LONG_SEGMENT = 512;

/** Writes the first `count` of `values` to the positions from `start` on. */
export function write<T>(storage: Blocked<T>, start: number, values: T[], count: number): void {
  forEachSegment(storage, start, start + count, (slots, from, to, offset) => {
    while (from < to) slots[from++] = values[offset++];
  });
}

/** Moves a range `distance` positions lower. The lowest goes first, so none is overwritten unread. */
export function shiftDown<T>(
  storage: Blocked<T>,
  start: number,
  end: number,
  distance: number,
): void {
  while (start < end) {
    const source = storage.slotsAt(start);
    const target = storage.slotsAt(start - distance);
    const from = start & (source.length - 1);
    const to = (start - distance) & (target.length - 1);
    const count = Math.min(end - start, source.length - from, target.length - to);
    if (distance === 1 && count > LONG_SEGMENT) moveGap(target, to, to + count);
    else for (let i = 0; i < count; i++) target[to + i] = source[from + i];
    start += count;
  }
}

/** Moves a range `distance` positions higher. The highest goes first, so none is overwritten unread. */
export function shiftUp<T>(
  storage: Blocked<T>,
  start: number,
  end: number,
  distance: number,
): void {
  while (start < end) {
    const source = storage.slotsAt(end - 1);
    const target = storage.slotsAt(end - 1 + distance);
    const from = (end - 1) & (source.length - 1);
    const to = (end - 1 + distance) & (target.length - 1);
    const count = Math.min(end - start, from + 1, to + 1);
    if (distance === 1 && count > LONG_SEGMENT) moveGap(target, to, to - count);
    else for (let i = 0; i < count; i++) target[to - i] = source[from - i];
    end -= count;
  }
}

/**
 * Moves an empty slot from index `from` to index `to`, which shifts the slots between them by one. The
 * runtime's splice moves memory in bulk, and is over twice as fast as a loop. Its copyWithin is not.
 */
function moveGap<T>(slots: Slots<T>, from: number, to: number): void {
  slots.splice(from, 1);
  slots.splice(to, 0, undefined);
}
