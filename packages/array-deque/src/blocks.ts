import { newArray, newSlots, type Slots } from '@lifofifo/contract/internal';

/**
 * Where a deque's values live. They have positions, which run freely in both directions, and each
 * 1,024 positions make a page.
 *
 *   Up to a page of values is one block,    More is a ring of blocks, with a page in each.
 *   which all pages share as a ring.        Only the pages in use have a block.
 *
 *   [ d e . . . a b c ]                     [ g h . . ]   (none)   [ . . a b ]   [ c d e f ]
 *
 *   position p is in slot  p mod (length of a block)  of block  page(p) mod (number of blocks)
 *
 * Both lengths are powers of two, and their product is the span. No slot outside a..h holds a value,
 * so one that has left can be collected. The arithmetic is modulo 2³², which holds for any span up to
 * that: 32 GiB of slots.
 */
export type Blocks<T> = (Slots<T> | undefined)[];

/** A page fills the longest block: MAX_SLOTS. */
export const PAGE_BITS = 10;
export const PAGE = 1 << PAGE_BITS;

/** Empty blocks, which all deques share. With a few, a size that only wavers allocates nothing. */
const spares: Slots<unknown>[] = [];
const MAX_SPARES = 4;

/** Where in the ring the block of a position belongs. */
export function placeOf<T>(blocks: Blocks<T>, position: number): number {
  return (position >> PAGE_BITS) & (blocks.length - 1);
}

/** The block of a position. It is made if there is none yet. */
export function blockAt<T>(blocks: Blocks<T>, position: number): Slots<T> {
  return (blocks[placeOf(blocks, position)] ??= (spares.pop() as Slots<T>) ?? newSlots(PAGE));
}

/** Storage of this span, which holds no value. */
export function newBlocks<T>(span: number): Blocks<T> {
  return span > PAGE ? newArray<undefined>(span / PAGE).fill(undefined) : [newSlots(span)];
}

/** How many values a span holds. A ring of blocks keeps one free, so that its ends never share one. */
export function roomIn(span: number): number {
  return span > PAGE ? span - PAGE : span;
}

/** Gives up the empty blocks from the page of `start` up to the page of `end`, which stays. */
export function release<T>(blocks: Blocks<T>, start: number, end: number): void {
  const kept = placeOf(blocks, end);
  for (let position = start; placeOf(blocks, position) !== kept; position += PAGE) {
    if (spares.length < MAX_SPARES) spares.push(blockAt(blocks, position));
    blocks[placeOf(blocks, position)] = undefined;
  }
}
