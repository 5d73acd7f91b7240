import { MAX_SLOTS, MIN_SLOTS, newSlots, type Slots } from '@lifofifo/contract/internal';

/*
 * Where a stack's values live. Positions count from the bottom.
 *
 *   block      0     1      2       …   7           8            9
 *   positions  0–7   8–15   16–31   …   512–1023    1024–2047    2048–3071
 *
 * Each block starts at a multiple of its length, so position p is in slot `p & (length - 1)`.
 */

/** The blocks that double in length. Together they have MAX_SLOTS. */
export const SMALL_BLOCKS = 32 - Math.clz32(MAX_SLOTS >> 3);

/** The number of the block that holds a position. */
export function blockOf(position: number): number {
  return position < MAX_SLOTS
    ? 32 - Math.clz32(position >> 3)
    : SMALL_BLOCKS - 1 + Math.floor(position / MAX_SLOTS);
}

/** Blocks that hold an array's values, its first on top. Each goes straight to its slot. */
export function blocksOf<T>(array: T[]): Slots<T>[] {
  const blocks: Slots<T>[] = [];
  for (let next = 0, top = array.length - 1; next <= top;) {
    const position = top - next;
    // A small block is as long as all those beneath it.
    let length = MIN_SLOTS;
    while (length * 2 <= position && length < MAX_SLOTS) length *= 2;
    const slots = newSlots<T>(length);
    for (let slot = position & (length - 1); slot >= 0;) slots[slot--] = array[next++];
    blocks.push(slots);
  }
  return blocks.reverse();
}

/** Reverses positions `low` to `high - 1`, working inwards a pair of blocks at a time. */
export function reverseRange<T>(blocks: Slots<T>[], low: number, high: number): void {
  for (high--; low < high;) {
    const lower = blocks[blockOf(low)];
    const upper = blocks[blockOf(high)];
    let i = low & (lower.length - 1);
    let j = high & (upper.length - 1);
    for (; i < lower.length && j >= 0 && low < high; i++, j--, low++, high--) {
      const value = lower[i];
      lower[i] = upper[j];
      upper[j] = value;
    }
  }
}

/** The first `size` positions as arrays with no unused slot, bottom first. */
export function runs<T>(blocks: Slots<T>[], size: number): Slots<T>[] {
  const top = blockOf(size);
  const full = blocks.slice(0, top);
  if (top < blocks.length) full.push(blocks[top].slice(0, size & (blocks[top].length - 1)));
  return full;
}
