import { BaseIterator, type Watch } from '@lifofifo/contract/internal';
import type { Slots } from './blocks';

/** Reads the first `count` slots of block `depth` downwards, then every block beneath it. */
export class BlockIterator<T> extends BaseIterator<T> {
  #blocks: Slots<T>[];
  #depth: number;
  #slots: Slots<T>;
  #count: number;
  /** `undefined` once finished. */
  #watch: Watch | undefined;

  constructor(blocks: Slots<T>[], depth: number, count: number, watch: Watch) {
    super();
    this.#blocks = blocks;
    this.#depth = depth;
    this.#slots = blocks[depth];
    this.#count = count;
    this.#watch = watch;
  }

  next(): IteratorResult<T> {
    this.#watch?.check();
    const done = this.#count === 0 && !this.#stepDown();
    return { value: done ? undefined : this.#slots[--this.#count], done } as IteratorResult<T>;
  }

  #stepDown(): boolean {
    if (this.#depth === 0) {
      // A finished iterator keeps no value alive.
      this.#blocks = [(this.#slots = [])];
      this.#watch = undefined;
      return false;
    }
    this.#slots = this.#blocks[--this.#depth];
    this.#count = this.#slots.length;
    return true;
  }
}
