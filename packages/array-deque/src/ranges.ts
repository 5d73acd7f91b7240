// Writing to ranges of positions, a run of slots at a time. What a shift leaves in the slots that it
// vacates is for the caller to overwrite or erase.
import { type Blocked, eachRun, type Slots } from '@lifofifo/contract/internal';

/** Half a block. `moveGap` may move the rest of the block too, so it pays only for a longer run. */
const LONG_RUN = 512;

export function write<T>(storage: Blocked<T>, start: number, values: T[]): void {
  eachRun(storage, start, start + values.length, (slots, from, to, offset) => {
    while (from < to) slots[from++] = values[offset++];
  });
}

export function erase<T>(storage: Blocked<T>, start: number, end: number): void {
  eachRun(storage, start, end, (slots, from, to) => {
    while (from < to) slots[from++] = undefined;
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
    if (distance === 1 && count > LONG_RUN) moveGap(target, to, to + count);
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
    if (distance === 1 && count > LONG_RUN) moveGap(target, to, to - count);
    else for (let i = 0; i < count; i++) target[to - i] = source[from - i];
    end -= count;
  }
}

/**
 * Moves the slots between two places a step towards the first, as removing one value needs. The
 * runtime's splice moves them as memory, over twice as fast as a loop. Its copyWithin does not.
 */
function moveGap<T>(slots: Slots<T>, from: number, to: number): void {
  slots.splice(from, 1);
  slots.splice(to, 0, undefined);
}
