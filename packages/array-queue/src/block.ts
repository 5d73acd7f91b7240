import type { Slots } from '@lifofifo/contract/internal';

/** A power of two of slots. The last block of a chain is its own `next`, which makes it a ring. */
export class Block<T> {
  readonly slots: Slots<T>;
  next: Block<T> = this;

  constructor(slots: Slots<T>) {
    this.slots = slots;
  }
}

/**
 * Visits positions `start` to `end` of a chain or ring, one unbroken run of slots at a time, until
 * `visit` returns true. Returns whether it did.
 */
export function someRun<T>(
  block: Block<T>,
  start: number,
  end: number,
  visit: (slots: Slots<T>, from: number, to: number) => boolean | void,
): boolean {
  for (; start < end; start = 0, end -= block.slots.length, block = block.next) {
    if (visit(block.slots, start, Math.min(end, block.slots.length))) return true;
  }
  return false;
}
