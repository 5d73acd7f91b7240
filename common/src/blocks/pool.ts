// A free list of empty blocks, which the collections of one package share.
//
// The rule: only a block of MAX_SLOTS with no value in it goes in, and only once. The collection that
// recycles a block must drop it, since another collection may take it at once.
import { MAX_SLOTS, newSlots, type Slots } from './slots';

/** 128 KB. Bursts of up to about 17,000 values then allocate nothing. */
const MAX_BLOCKS = 16;

const pool: Slots<unknown>[] = [];

/** An empty block of MAX_SLOTS. */
export function takeBlock<T>(): Slots<T> {
  return (pool.pop() as Slots<T> | undefined) ?? newSlots(MAX_SLOTS);
}

export function recycle<T>(block: Slots<T>): void {
  if (pool.length < MAX_BLOCKS) pool.push(block);
}
