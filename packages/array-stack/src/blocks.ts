/**
 * Where a stack's values live. Positions count from the bottom.
 *
 *   block      0     1      2       …   9            10           11
 *   positions  0–7   8–15   16–31   …   2048–4095    4096–8191    8192–12287
 *
 * Each block starts at a multiple of its length, so position p is in slot `p & (length - 1)`.
 */
export type Slots<T> = (T | undefined)[];

/** Room for a stack that stays small, in about 100 bytes. */
export const MIN_SLOTS = 8;

/**
 * 32 KB: large enough that the cost of a block vanishes among its values, and small enough to stay
 * out of V8's large-object space.
 */
export const MAX_SLOTS = 4096;

/** The number of the block that holds a position. */
export function blockOf(position: number): number {
  return position < MAX_SLOTS
    ? 32 - Math.clz32(position >> 3)
    : 9 + Math.floor(position / MAX_SLOTS);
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
