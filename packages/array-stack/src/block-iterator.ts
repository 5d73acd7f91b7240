import {
  BaseIterator,
  PARKED,
  type Slots,
  UNWATCHED,
  type Watch,
} from '@lifofifo/contract/internal';
import { blockOf } from './blocks';

/** Reads a stack's blocks from the top down. */
export class BlockIterator<T> extends BaseIterator<T> {
  #blocks: Slots<T>[];
  #slots: Slots<T> = PARKED;
  /** How many values are left in `#slots`, and in the blocks beneath it. */
  #count = 0;
  #beneath = 0;
  #watch = UNWATCHED;

  constructor(blocks: Slots<T>[], size: number, watch: Watch) {
    super();
    this.#blocks = blocks;
    this.#beneath = size;
    this.#watch = watch;
  }

  next(): IteratorResult<T> {
    this.#watch.check();
    const done = this.#count === 0 && !this.#stepDown();
    return { value: done ? undefined : this.#slots[--this.#count], done } as IteratorResult<T>;
  }

  #stepDown(): boolean {
    if (this.#beneath === 0) {
      // A finished iterator keeps no value alive.
      this.#blocks = [(this.#slots = PARKED)];
      this.#watch = UNWATCHED;
      return false;
    }
    const position = this.#beneath - 1;
    this.#slots = this.#blocks[blockOf(position)];
    this.#count = (position & (this.#slots.length - 1)) + 1;
    this.#beneath -= this.#count;
    return true;
  }
}
