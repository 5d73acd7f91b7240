import { MAX_SLOTS, MIN_SLOTS, newSlots, type Slots } from '@lifofifo/contract/internal';

/*
 * Where a stack's values live. Positions count from the bottom.
 *
 *   block      0     1      2       …   7           8            9
 *   positions  0–7   8–15   16–31   …   512–1023    1024–2047    2048–3071
 *
 * Each block starts at a multiple of its length, so position p is in slot `p & (length - 1)`.
 */

/** V8 builds a module's own constant into its code, but loads an imported one each time. */
const LONGEST = MAX_SLOTS;

/** The blocks that double in length. Together they have MAX_SLOTS. */
export const SMALL_BLOCKS = 32 - Math.clz32(MAX_SLOTS >> 3);

/** The number of the block that holds a position. */
export function blockOf(position: number): number {
  return position < LONGEST
    ? 32 - Math.clz32(position >> 3)
    : SMALL_BLOCKS - 1 + Math.floor(position / LONGEST);
}

/** A small block is as long as all those beneath it. */
export function blockFrom<T>(start: number): Slots<T> {
  return newSlots(Math.min(Math.max(start, MIN_SLOTS), MAX_SLOTS));
}
