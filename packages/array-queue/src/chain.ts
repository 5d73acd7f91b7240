import { MAX_SLOTS, MIN_SLOTS, newSlots, PARKED, type Slots } from '@lifofifo/contract/internal';

/**
 * Where a queue's values live: blocks, oldest first. Positions count from the first one's first slot.
 *
 *   a ring                   a chain
 *   [ d e . . . a b c ]      [ . . a b ]  [ c d e f ]  [ g h . . ]
 *
 * A lone block is a ring, whose positions may run on into a second lap. If there are several, each
 * has MAX_SLOTS. Either way, position p is in slot `p & (length - 1)` of its block.
 */
export class Chain<T> {
  #blocks: Slots<T>[];
  /** How many blocks at the start of that list have been given up. */
  #dropped = 0;
  /** The last of them, kept so that a steady size makes no new blocks. */
  #spare: Slots<T> | undefined;

  constructor(blocks: Slots<T>[]) {
    this.#blocks = blocks;
  }

  /** Holds the first `size` values of an array from position 0 on, with no ring outgrown on the way. */
  static of<T>(array: T[], size: number): Chain<T> {
    const blocks: Slots<T>[] = [];
    let length = MIN_SLOTS;
    while (length < size && length < MAX_SLOTS) length *= 2;
    let next = 0;
    do {
      const slots = newSlots<T>(length);
      for (let slot = 0; slot < length && next < size;) slots[slot++] = array[next++];
      blocks.push(slots);
    } while (next < size);
    return new Chain(blocks);
  }

  /** The block of a position. Past the last block, it is the last. */
  slotsAt(position: number): Slots<T> {
    const block = this.#dropped + Math.trunc(position / MAX_SLOTS);
    return this.#blocks[Math.min(block, this.#blocks.length - 1)];
  }

  /** Adds a block, and returns it. The values that had `wrapped` round a ring move to it. */
  extend(wrapped: number): Slots<T> {
    const ring = this.slotsAt(0);
    const slots = this.#spare ?? newSlots<T>(MAX_SLOTS);
    this.#spare = undefined;
    for (let slot = 0; slot < wrapped; ring[slot++] = undefined) slots[slot] = ring[slot];
    this.#blocks.push(slots);
    return slots;
  }

  /** Gives up the first block, which must be empty and not the last. Returns the next one. */
  drop(): Slots<T> {
    this.#spare = this.slotsAt(0);
    this.#blocks[this.#dropped++] = PARKED;
    // Cutting the list only when half of it is dropped keeps this O(1) on average.
    if (this.#dropped * 2 >= this.#blocks.length) {
      this.#blocks = this.#blocks.slice(this.#dropped);
      this.#dropped = 0;
    }
    return this.slotsAt(0);
  }

  /** Visits positions `start` to `end`, an unbroken run of slots at a time, until one is accepted. */
  someRun(
    start: number,
    end: number,
    visit: (slots: Slots<T>, from: number, to: number) => unknown,
  ): boolean {
    while (start < end) {
      const slots = this.slotsAt(start);
      const from = start & (slots.length - 1);
      const to = Math.min(from + end - start, slots.length);
      if (visit(slots, from, to)) return true;
      start += to - from;
    }
    return false;
  }

  clone(): Chain<T> {
    return new Chain(this.#blocks.slice(this.#dropped).map((slots) => slots.slice()));
  }
}
