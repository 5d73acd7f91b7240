import { BaseIterator, type Watch } from '@lifofifo/contract/internal';
import type { Block } from './block';

/** Reads positions `start` to `end` of a chain or ring. */
export class BlockIterator<T> extends BaseIterator<T> {
  /** `undefined` once finished, so that it keeps no value alive. */
  #block: Block<T> | undefined;
  /** Both count from the first slot of `#block`. */
  #start: number;
  #end: number;
  /** `undefined` once finished. */
  #watch: Watch | undefined;

  constructor(block: Block<T>, start: number, end: number, watch: Watch) {
    super();
    this.#block = block;
    this.#start = start;
    this.#end = end;
    this.#watch = watch;
  }

  next(): IteratorResult<T> {
    this.#watch?.check();
    let value: T | undefined;
    const done = this.#start === this.#end;
    if (done) {
      this.#watch = this.#block = undefined;
    } else {
      const { slots, next } = this.#block!;
      value = slots[this.#start];
      if (++this.#start === slots.length) {
        this.#block = next;
        this.#start = 0;
        this.#end -= slots.length;
      }
    }
    return { value, done } as IteratorResult<T>;
  }
}
