import { MAX_SLOTS, recycle, type Slots, takeBlock } from '@lifofifo/common';

/** A placeholder for a block that has been dropped, so that the block can be collected. */
const DROPPED: Slots<never> = [];

/**
 * The blocks of a long queue, oldest first. Each has MAX_SLOTS, and positions count from the first
 * one's first slot.
 *
 *   [ . . a b ]  [ c d e f ]  [ g h . . ]
 *
 * A lone block is a ring, whose positions may run on into a second lap.
 */
export class BlockList<T> {
  private blocks: Slots<T>[];
  /** How many blocks at the start of that list have been dropped. */
  private dropped = 0;

  constructor(blocks: Slots<T>[]) {
    this.blocks = blocks;
  }

  /** The block of a position. For a position past the end, this is the last block. */
  slotsAt(position: number): Slots<T> {
    const block = this.dropped + Math.trunc(position / MAX_SLOTS);
    return this.blocks[Math.min(block, this.blocks.length - 1)];
  }

  /**
   * Adds a block, and returns it. If the queue was a ring, its `wrapped` values are copied to the
   * new block.
   */
  extend(wrapped: number): Slots<T> {
    const ring = this.blocks[this.dropped];
    const slots = takeBlock<T>();
    for (let slot = 0; slot < wrapped; slot++) slots[slot] = ring[slot];
    this.blocks.push(slots);
    return slots;
  }

  /** Drops the first block, which must be empty and not the last. Returns the next one. */
  drop(): Slots<T> {
    // Cutting the list only when half of it is dropped keeps this O(1), amortised.
    if (this.dropped * 2 >= this.blocks.length) {
      this.blocks = this.blocks.slice(this.dropped);
      this.dropped = 0;
    }
    recycle(this.blocks[this.dropped]);
    this.blocks[this.dropped++] = DROPPED;
    return this.blocks[this.dropped];
  }

  clone(): BlockList<T> {
    return new BlockList(this.blocks.slice(this.dropped).map((slots) => slots.slice()));
  }
}
