import { newSlots, type Slots } from '@lifofifo/contract/internal';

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
 * so one that has left can be collected, and none of them is ever read. The arithmetic is modulo 2³²,
 * which holds for any span up to that: 32 GiB of slots.
 */
export type Blocks<T> = (Slots<T> | undefined)[];

/** A page fills the longest block: MAX_SLOTS, or 2¹⁰. */
const PAGE = 1024;

/** Empty blocks, which all deques share. With a few, a size that only wavers allocates nothing. */
const spares: Slots<unknown>[] = [];
const MAX_SPARES = 4;

const placeOf = <T>(blocks: Blocks<T>, position: number): number =>
  (position >> 10) & (blocks.length - 1);

/** The block of a position. It is made if there is none yet. */
export function blockAt<T>(blocks: Blocks<T>, position: number): Slots<T> {
  return (blocks[placeOf(blocks, position)] ??= (spares.pop() as Slots<T>) ?? newSlots(PAGE));
}

/** How many values a span holds. A ring of blocks keeps one free, so that its ends never share one. */
export function roomIn(span: number): number {
  return span > PAGE ? span - PAGE : span;
}

/** Gives up the blocks from the page of `from` towards that of `to`, which stays. They must be empty. */
export function release<T>(blocks: Blocks<T>, from: number, to: number): void {
  for (
    const step = from < to ? PAGE : -PAGE;
    placeOf(blocks, from) !== placeOf(blocks, to);
    from += step
  ) {
    if (spares.length < MAX_SPARES) spares.push(blockAt(blocks, from));
    blocks[placeOf(blocks, from)] = undefined;
  }
}

/** Gives positions `from` to `to - 1` another span. Between rings of blocks, no value is copied. */
export function respan<T>(blocks: Blocks<T>, from: number, to: number, span: number): Blocks<T> {
  const next: Blocks<T> =
    span > PAGE ? new Array<undefined>(span / PAGE).fill(undefined) : [newSlots(span)];
  if (span > PAGE && blocks.length > 1) {
    eachRun(blocks, from, to, (slots, _start, _stop, offset) => {
      next[placeOf(next, from + offset)] = slots;
    });
  } else {
    write(next, from, slice(blocks, from, to));
  }
  return next;
}

/** Visits `from` to `to - 1` an unbroken run of slots at a time. `offset` counts those before it. */
function eachRun<T>(
  blocks: Blocks<T>,
  from: number,
  to: number,
  visit: (slots: Slots<T>, start: number, stop: number, offset: number) => void,
): void {
  for (let position = from; position < to;) {
    const slots = blockAt(blocks, position);
    const start = position & (slots.length - 1);
    const stop = Math.min(start + to - position, slots.length);
    visit(slots, start, stop, position - from);
    position += stop - start;
  }
}

export function slice<T>(blocks: Blocks<T>, from: number, to: number): T[] {
  const first = blockAt(blocks, from);
  const start = from & (first.length - 1);
  if (start + to - from <= first.length) return first.slice(start, start + to - from) as T[];
  const array = new Array<T>(to - from);
  eachRun(blocks, from, to, (slots, start, stop, offset) => {
    while (start < stop) array[offset++] = slots[start++] as T;
  });
  return array;
}

export function write<T>(blocks: Blocks<T>, from: number, values: T[]): void {
  eachRun(blocks, from, from + values.length, (slots, start, stop, offset) => {
    while (start < stop) slots[start++] = values[offset++];
  });
}

export function erase<T>(blocks: Blocks<T>, from: number, to: number): void {
  eachRun(blocks, from, to, (slots, start, stop) => {
    while (start < stop) slots[start++] = undefined;
  });
}

/** Copies a range `by` positions along. The leading part goes first, so none is overwritten unread. */
export function shift<T>(blocks: Blocks<T>, from: number, to: number, by: number): void {
  while (from < to) {
    const count = Math.min(to - from, PAGE);
    const first = by < 0 ? (from += count) - count : (to -= count);
    write(blocks, first + by, slice(blocks, first, first + count));
  }
}
