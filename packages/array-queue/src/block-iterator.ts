import {
  BaseIterator,
  PARKED,
  type Slots,
  UNWATCHED,
  type Watch,
} from '@lifofifo/contract/internal';
import type { Block } from './block';

/** Reads positions `start` to `end` of a chain or ring. */
export class BlockIterator<T> extends BaseIterator<T> {
  #block: Block<T> | undefined;
  #watch = UNWATCHED;
  #slots: Slots<T> = PARKED;
  /** These count from the block's first slot. The run within it ends at `#stop`. */
  #start = 0;
  #stop = 0;
  #end = 0;

  constructor(block: Block<T>, start: number, end: number, watch: Watch) {
    super();
    this.#watch = watch;
    this.#enter(block, start, end);
  }

  next(): IteratorResult<T> {
    this.#watch.check();
    const done = this.#start === this.#stop && !this.#nextBlock();
    return { value: done ? undefined : this.#slots[this.#start++], done } as IteratorResult<T>;
  }

  #nextBlock(): boolean {
    if (this.#stop === this.#end) {
      // A finished iterator keeps no value alive.
      this.#block = undefined;
      this.#watch = UNWATCHED;
      this.#slots = PARKED;
      return false;
    }
    this.#enter(this.#block!.next, 0, this.#end - this.#stop);
    return true;
  }

  #enter(block: Block<T>, start: number, end: number): void {
    this.#block = block;
    this.#slots = block.slots;
    this.#start = start;
    this.#stop = Math.min(end, block.slots.length);
    this.#end = end;
  }
}
