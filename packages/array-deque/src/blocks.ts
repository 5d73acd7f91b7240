import { newArray, newSlots, recycle, type Slots, takeBlock } from '@lifofifo/common';

/**
 * Where a deque's values live. Each has a position, which grows towards the back, and each
 * 1,024 positions make a page.
 *
 *   Up to 1,024 values fit in one block,    More need a ring of blocks, with a page in each.
 *   which is a ring buffer.                 Only the pages in use have a block.
 *
 *   [ d e . . . a b c ]                     [ g h . . ]   (none)   [ . . a b ]   [ c d e f ]
 *
 *   position p is in slot  p mod (length of a block)  of block  page(p) mod (number of blocks)
 *
 * Both lengths are powers of two, and their product is the span. No slot outside a..h holds a
 * value, so a value that has left can be collected. The arithmetic is modulo 2³², which holds for
 * any span up to that: 32 GiB of slots.
 */
export type Blocks<T> = (Slots<T> | undefined)[];

/** A page is as long as the longest block, MAX_SLOTS. */
export const PAGE_BITS = 10;
export const PAGE = 1 << PAGE_BITS;

/** The index, in the ring of blocks, of a position's block. */
export function blockIndexOf<T>(blocks: Blocks<T>, position: number): number {
  return (position >> PAGE_BITS) & (blocks.length - 1);
}

/** The block of a position. It is made if there is none yet. */
export function blockAt<T>(blocks: Blocks<T>, position: number): Slots<T> {
  return (blocks[blockIndexOf(blocks, position)] ??= takeBlock());
}

/** Empty storage of this span. */
export function newBlocks<T>(span: number): Blocks<T> {
  return span > PAGE ? newArray<undefined>(span / PAGE).fill(undefined) : [newSlots(span)];
}

/**
 * How many values a span holds. A ring of blocks keeps one block free, so that the two ends never
 * share a block.
 */
export function roomIn(span: number): number {
  return span > PAGE ? span - PAGE : span;
}

/**
 * Erases positions `start` to `end - 1`, of which there is at least one, and gives up each of their blocks
 * except `kept`.
 *
 * Removing one value must be all or nothing, even if the call stack overflows. That can happen at any call,
 * and at any further turn of a loop. So for a single position, erasing the slot is the last step here: the
 * block is recycled first, and the `do` loops end without another turn.
 */
export function release<T>(blocks: Blocks<T>, start: number, end: number, kept: Slots<T>): void {
  do {
    const index = blockIndexOf(blocks, start);
    const slots = blockAt(blocks, start);
    const mask = slots.length - 1;
    const segmentEnd = Math.min(start - (start & mask) + slots.length, end);
    if (slots !== kept) {
      recycle(slots);
      blocks[index] = undefined;
    }
    do slots[start++ & mask] = undefined;
    while (start < segmentEnd);
  } while (start < end);
}
