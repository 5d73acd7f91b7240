import { MAX_SLOTS, MIN_SLOTS, newSlots, positionAt, Watch } from '@lifofifo/contract/internal';
import {
  blockAt,
  type Blocks,
  erase,
  release,
  respan,
  roomIn,
  shift,
  slice,
  write,
} from './blocks';
import { quickCopy } from './quick-copy';

/** The middle of a page, so that neither end starts at an edge. */
const ORIGIN = 512;

/** `position & PAGE_MASK` is 0 at the first position of a page. */
const PAGE_MASK = 1023;

/**
 * A row of values that is open at both ends. Except in `at`, it trusts the indexes it is given.
 *
 *   front                       back
 *   [ . . a b ]   [ c d e f ]   [ g h . . ]
 *         ↑ head                      ↑ tail
 *
 *   size = tail - head ≤ room
 *   front and back are the blocks of positions head and tail - 1
 *
 * A step that stays within an end's page, and within the room, touches those fields alone. Every
 * other one goes through #moveEnds, which also brings head back within one span, so no
 * position grows with use.
 */
export class Store<T> {
  #front = newSlots<T>();
  #back = this.#front;
  #head = ORIGIN;
  #tail = ORIGIN;
  #room = MIN_SLOTS;
  /** PAGE_MASK; or 0 while there is a watch, which makes every position look like a page's edge. */
  #edge = PAGE_MASK;
  /** Made on first use: a deque that stays in its first block may never need it. */
  #blockList: Blocks<T> | undefined;
  #wasSparse = false;
  #watch: Watch | undefined;

  get size(): number {
    return this.#tail - this.#head;
  }

  // In each step the rare case leaves by its own return. Were it to rejoin the common one, V8 would
  // have to load and check every field again.

  pushBack(value: T): void {
    const tail = this.#tail;
    if (tail - this.#head === this.#room || (tail & this.#edge) === 0) {
      return this.#add(0, 1, value);
    }
    const slots = this.#back;
    slots[tail & (slots.length - 1)] = value;
    this.#tail = tail + 1;
  }

  pushFront(value: T): void {
    const head = this.#head;
    if (this.#tail - head === this.#room || (head & this.#edge) === 0) {
      return this.#add(1, 0, value);
    }
    const slots = this.#front;
    slots[(head - 1) & (slots.length - 1)] = value;
    this.#head = head - 1;
  }

  popFront(): T | undefined {
    const head = this.#head;
    if (head === this.#tail || ((head + 1) & this.#edge) === 0) return this.#take(-1, 0);
    const slots = this.#front;
    const value = slots[head & (slots.length - 1)];
    slots[head & (slots.length - 1)] = undefined;
    this.#head = head + 1;
    return value;
  }

  popBack(): T | undefined {
    const tail = this.#tail - 1;
    if (tail < this.#head || (tail & this.#edge) === 0) return this.#take(0, -1);
    const slots = this.#back;
    const value = slots[tail & (slots.length - 1)];
    slots[tail & (slots.length - 1)] = undefined;
    this.#tail = tail;
    return value;
  }

  /** Drops the front value and puts `value` in at the back, in one step. Needs a value. */
  slide(value: T): void {
    const head = this.#head;
    const tail = this.#tail;
    const slots = this.#front;
    slots[head & (slots.length - 1)] = undefined;
    if (((head + 1) & this.#edge) === 0 || (tail & this.#edge) === 0) {
      return this.#add(-1, 1, value);
    }
    this.#back[tail & (slots.length - 1)] = value;
    this.#head = head + 1;
    this.#tail = tail + 1;
  }

  /** Adds what an iterable gives at the back. */
  pushAll(values: Iterable<T>): void {
    const copy = quickCopy(values);
    if (copy) this.pushEach(copy);
    else for (const value of values) this.pushBack(value);
  }

  /** Adds the arguments of a call at the back. */
  pushEach(values: T[]): void {
    this.splice(this.size, 0, values);
  }

  peek(): T | undefined {
    const head = this.#head;
    const slots = this.#front;
    return head === this.#tail ? undefined : slots[head & (slots.length - 1)];
  }

  /** Takes any index, as `Array#at` does. */
  at(index: number): T | undefined {
    // A plain index skips the conversion, and blockAt is spelt out: together, a quarter faster.
    if (index >>> 0 !== index || index >= this.size) index = positionAt(index, this.size);
    if (index < 0) return undefined;
    const position = this.#head + index;
    const blocks = this.#blockList;
    const slots = blocks ? blocks[(position >> 10) & (blocks.length - 1)]! : this.#front;
    return slots[position & (slots.length - 1)];
  }

  /** Not a change for iterators. */
  set(index: number, value: T): void {
    const position = this.#head + index;
    const slots = blockAt(this.#blocks(), position);
    slots[position & (slots.length - 1)] = value;
  }

  slice(start: number, end: number): T[] {
    return slice(this.#blocks(), this.#head + start, this.#head + end);
  }

  /** Puts `values` in the place of `count` values from `index` on, and moves the shorter side. */
  splice(index: number, count: number, values: T[]): T[] {
    const removed = this.slice(index, index + count);
    if (count + values.length === 0) return removed;
    const growth = values.length - count;
    const after = this.size - index - count;
    const front = index < after ? growth : 0;
    const back = growth - front;

    if (growth > 0) this.#moveEnds(front, back);
    // Where the old values begin and end.
    const head = this.#head + Math.max(front, 0);
    const tail = this.#tail - Math.max(back, 0);
    if (front) shift(this.#blocks(), head, head + index, -front);
    if (back) shift(this.#blocks(), tail - after, tail, back);
    erase(this.#blocks(), head, head - front);
    erase(this.#blocks(), tail + back, tail);
    if (growth <= 0) this.#moveEnds(front, back);

    write(this.#blocks(), this.#head + index, values);
    return removed;
  }

  /** Expires at the next change. */
  watch(): Watch {
    this.#edge = 0;
    return (this.#watch = Watch.renew(this.#watch));
  }

  clear(): void {
    if (this.size > 0) this.#watch?.expire();
    this.#settle([newSlots()], ORIGIN, 0);
  }

  /** Becomes a copy of another store of its class. */
  copy(other: this): void {
    this.#settle(
      other.#blocks().map((slots) => slots?.slice()),
      other.#head,
      other.size,
    );
  }

  /** Moves the ends, and fills the slot that this opens at one of them. */
  #add(front: number, back: number, value: T): void {
    this.#moveEnds(front, back);
    this.set(back && this.size - 1, value);
  }

  /** Empties the slot at one end, and moves that end inwards. */
  #take(front: number, back: number): T | undefined {
    if (this.size === 0) return undefined;
    const value = this.at(back);
    this.set(back && this.size - 1, undefined as T);
    this.#moveEnds(front, back);
    return value;
  }

  /** Moves each end outwards by so many positions, or inwards over slots that are empty already. */
  #moveEnds(front: number, back: number): void {
    this.#watch?.expire();
    this.#edge = PAGE_MASK;
    const head = this.#head - front;
    const tail = this.#tail + back;
    let blocks = this.#blocks();
    if (front < 0) release(blocks, this.#head, head);
    if (back < 0) release(blocks, this.#tail - 1, tail - 1);
    const span = this.#spanFor(tail - head);
    if (span !== this.#span()) {
      blocks = respan(blocks, Math.max(head, this.#head), Math.min(tail, this.#tail), span);
    }
    this.#settle(blocks, head, tail - head);
  }

  #spanFor(size: number): number {
    let span = this.#span();
    while (size > roomIn(span)) span *= 2;
    // A small span waits for a second look, so that a deque that fills and drains keeps its block.
    const mayShrink = this.#wasSparse || span > 4 * MAX_SLOTS;
    this.#wasSparse = size < span / 4;
    while (mayShrink && size < span / 4 && span > MIN_SLOTS) span /= 2;
    return span;
  }

  #settle(blocks: Blocks<T>, head: number, size: number): void {
    this.#blockList = blocks;
    this.#head = head & (blocks.length * MAX_SLOTS - 1);
    this.#tail = this.#head + size;
    this.#front = blockAt(blocks, this.#head);
    this.#back = blockAt(blocks, this.#tail - 1);
    this.#room = roomIn(this.#span());
  }

  #blocks(): Blocks<T> {
    return (this.#blockList ??= [this.#front]);
  }

  #span(): number {
    return this.#blocks().length * this.#front.length;
  }
}
