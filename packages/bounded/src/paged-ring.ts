import { Watch } from '@lifofifo/contract/internal';

/** 8 KB: small enough that a spare page is no burden, large enough that pages are seldom made. */
const PAGE_SLOTS = 1024;

/**
 * A stack whose bottom can go in O(1): a ring of `capacity` places, of which only the pages in use
 * exist.
 *
 *   page 0        page 1        page 2     page 3
 *   [ d e f . ]   [ . . . . ]   (none)     [ . a b c ]
 *         ↑ top   spare                      ↑ bottom
 *
 *   value i, counted from the bottom, is at place (bottom + i) mod capacity
 *
 * The top enters a page at its first slot, and pages in order, so neither a page nor the list of
 * pages has holes. Every slot outside bottom..top is undefined, so a value that has left can be
 * collected.
 */
export class PagedRing<T> {
  readonly #capacity: number;
  #pages: ((T | undefined)[] | undefined)[] = [];
  #bottom = 0;
  #size = 0;
  #watch: Watch | undefined;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get size(): number {
    return this.#size;
  }

  /** Expires at the next change. */
  watch(): Watch {
    return (this.#watch = Watch.renew(this.#watch));
  }

  /** Needs `0 ≤ i < size`. */
  get(i: number): T {
    const place = this.#placeOf(i);
    return this.#pages[pageOf(place)]![place % PAGE_SLOTS] as T;
  }

  /** Needs room. */
  push(value: T): void {
    const page = pageOf(this.#placeOf(this.#size));
    if (page === this.#pages.length || this.#pages[page] === undefined) this.#pages[page] = [];
    this.#set(this.#size++, value);
  }

  /** Needs a full ring. Puts `value` on top, in the slot of the bottom value, and returns that. */
  displaceBottom(value: T): T {
    const evicted = this.get(0);
    this.#set(0, value);
    this.#bottom = this.#placeOf(1);
    return evicted;
  }

  /** Needs a value. */
  pop(): T {
    const top = --this.#size;
    const value = this.get(top);
    this.#set(top, undefined);
    // A page that empties becomes the spare. The one after it goes, unless the bottom is that near.
    if (this.#placeOf(top) % PAGE_SLOTS === 0 && this.#capacity - top >= 2 * PAGE_SLOTS) {
      this.#pages[pageOf(this.#placeOf(top + PAGE_SLOTS))] = undefined;
    }
    return value;
  }

  /** Reverses values `low` to `high - 1`. */
  reverse(low: number, high: number): this {
    for (high--; low < high; low++, high--) {
      const value = this.get(low);
      this.#set(low, this.get(high));
      this.#set(high, value);
    }
    return this;
  }

  clear(): void {
    if (this.#size > 0) this.#watch?.expire();
    this.#pages = [];
    this.#bottom = this.#size = 0;
  }

  clone(): PagedRing<T> {
    const copy = new PagedRing<T>(this.#capacity);
    copy.#pages = this.#pages.map((page) => page?.slice());
    copy.#bottom = this.#bottom;
    copy.#size = this.#size;
    return copy;
  }

  #set(i: number, value: T | undefined): void {
    this.#watch?.expire();
    const place = this.#placeOf(i);
    this.#pages[pageOf(place)]![place % PAGE_SLOTS] = value;
  }

  #placeOf(i: number): number {
    const place = this.#bottom + i;
    return place < this.#capacity ? place : place - this.#capacity;
  }
}

function pageOf(place: number): number {
  return Math.floor(place / PAGE_SLOTS);
}
