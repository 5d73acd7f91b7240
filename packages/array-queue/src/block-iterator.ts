import {
  BaseIterator,
  PARKED,
  type Slots,
  UNWATCHED,
  type Watch,
} from '@lifofifo/contract/internal';
import type { Chain } from './chain';

/** Reads positions `start` to `end` of a chain or ring. */
export class BlockIterator<T> extends BaseIterator<T> {
  #chain: Chain<T> | undefined;
  #watch = UNWATCHED;
  /** The run of slots being read. */
  #slots: Slots<T> = PARKED;
  #from = 0;
  #to = 0;
  /** The positions that come after that run. */
  #start = 0;
  #end = 0;

  constructor(chain: Chain<T>, start: number, end: number, watch: Watch) {
    super();
    this.#chain = chain;
    this.#start = start;
    this.#end = end;
    this.#watch = watch;
  }

  next(): IteratorResult<T> {
    this.#watch.check();
    const done = this.#from === this.#to && !this.#nextRun();
    return { value: done ? undefined : this.#slots[this.#from++], done } as IteratorResult<T>;
  }

  #nextRun(): boolean {
    if (this.#start === this.#end) {
      // A finished iterator keeps no value alive.
      this.#chain = undefined;
      this.#watch = UNWATCHED;
      this.#slots = PARKED;
      return false;
    }
    return this.#chain!.someRun(this.#start, this.#end, (slots, from, to) => {
      this.#slots = slots;
      this.#from = from;
      this.#to = to;
      this.#start += to - from;
      return true;
    });
  }
}
