import {
  FallingIterator,
  findInRange,
  isPlainArray,
  MIN_SLOTS,
  newArray,
  newSlots,
  NOTHING,
  PARKED,
  positionAt,
  reverseRange,
  type Slots,
  Watch,
} from '@lifofifo/contract/internal';
import { blockFrom, blockOf, SMALL_BLOCKS } from './blocks';

/**
 * A stack that has given back this many small blocks is one that fills and drains again and again.
 * From then on it keeps them, which makes that work about a fifth faster for at most 8 KB.
 */
const SMALL_FREES = 32;

/**
 *   full       full       current        spare
 *   [ a b ]    [ c d ]    [ e f g . ]    [ . . . . . . . . ]
 *   └──── base ──────┘      └count┘
 *
 *   size = base + count
 *   slots = blocks[blockOf(base)]
 *   0 ≤ count ≤ slots.length
 *
 * The block that emptied last stays as a spare, so that a size that hovers at an edge allocates
 * nothing. An iterator parks the stack until the next change: slots = PARKED and count = 0. No slot
 * above the top holds a value, so one that has left can be collected.
 */
export class Store<T> {
  private slots = newSlots<T>();
  private base = 0;
  private count = 0;
  /** Made on first use: a stack that stays in its first block may never need it. */
  private blockList: Slots<T>[] | undefined = undefined;
  private smallFrees = 0;
  private watch: Watch | undefined = undefined;

  get size(): number {
    return this.base + this.count;
  }

  // In add and take, the rare case leaves by its own return. Were it to rejoin the common one, V8
  // would have to load and check every field again.

  add(value: T): void {
    const { slots, count } = this;
    if (count === slots.length) return this.addAtEdge(value);
    slots[count] = value;
    this.count = count + 1;
  }

  take(): T | undefined {
    const slot = this.count - 1;
    if (slot < 0) return this.takeAtEdge();
    const { slots } = this;
    const value = slots[slot];
    slots[slot] = undefined;
    this.count = slot;
    return value;
  }

  addAll(values: Iterable<T>): void {
    for (const value of values) this.add(value);
  }

  /** Fills a new store, top first. */
  load(values: Iterable<T>): void {
    if (isPlainArray(values) && values.length > MIN_SLOTS) return this.loadArray(values);
    this.addAll(values);
    this.reverse(0, this.size);
  }

  /** Reverses the top `count` values, or all if there are fewer. */
  reverseTop(count: number): void {
    this.reverse(Math.max(this.size - count, 0), this.size);
  }

  /** Moves the top `count` values to the bottom, in place, by three reversals. */
  rotate(count: number): void {
    if (count === 0) return;
    this.reverse(0, this.size);
    this.reverse(0, count);
    this.reverse(count, this.size);
  }

  peek(): T | undefined {
    if (this.count > 0) return this.slots[this.count - 1];
    return this.base === 0 ? undefined : this.read(this.base - 1);
  }

  at(index: number): T | undefined {
    const depth = positionAt(index, this.size);
    return depth < 0 ? undefined : this.read(this.size - 1 - depth);
  }

  slotsAt(position: number): Slots<T> {
    return this.blockList === undefined ? this.slots : this.blockList[blockOf(position)];
  }

  includes(value: T): boolean {
    return findInRange(this, 0, this.size, value) >= 0;
  }

  values(): IterableIterator<T> {
    this.park(this.blocks(), this.size);
    return new FallingIterator(this, 0, this.size, (this.watch = Watch.renew(this.watch)));
  }

  toArray(): T[] {
    const array = newArray<T>(this.size);
    for (let left = array.length; left > 0;) {
      const slots = this.slotsAt(array.length - left);
      const count = Math.min(slots.length, left);
      for (let slot = 0; slot < count; slot++) array[--left] = slots[slot] as T;
    }
    return array;
  }

  clear(): void {
    if (this.size > 0) this.watch?.expire();
    this.park([newSlots()], 0);
  }

  /** Becomes a copy of another store. */
  copy(other: Store<T>): void {
    const blocks = other.blocks().map((slots) => slots.slice());
    this.park(blocks, other.size);
  }

  private read(position: number): T | undefined {
    const slots = this.slotsAt(position);
    return slots[position & (slots.length - 1)];
  }

  private addAtEdge(value: T): void {
    this.enterBlockOf(this.size);
    this.slots[this.count++] = value;
  }

  private takeAtEdge(): T | undefined {
    if (this.base === 0) return NOTHING[0];
    this.enterBlockOf(this.base - 1);
    return this.take();
  }

  /** Comes before a change that has left the hot path. */
  private enterBlockOf(position: number): void {
    this.watch?.expire();
    const { size } = this;
    const blocks = this.blocks();
    const block = blockOf(position);
    if (block === blocks.length) blocks.push(blockFrom(position));
    if (block + 2 < blocks.length) this.freeLastBlock(blocks);
    this.slots = blocks[block];
    this.base = position - (position & (this.slots.length - 1));
    this.count = size - this.base;
    // Back in its first block, it is as small as a new one.
    if (block === 0 && blocks.length > 1 && this.mayFreeSmallBlock()) this.blockList = undefined;
  }

  private freeLastBlock(blocks: Slots<T>[]): void {
    // Unlike an optimised pop(), this also shrinks the list's own storage.
    if (blocks.length > SMALL_BLOCKS || this.mayFreeSmallBlock()) blocks.length--;
  }

  private mayFreeSmallBlock(): boolean {
    if (this.smallFrees === SMALL_FREES) return false;
    this.smallFrees++;
    return true;
  }

  /** Each value goes straight to its slot, which the array's length gives. */
  private loadArray(array: T[]): void {
    const size = array.length;
    const blocks: Slots<T>[] = [];
    for (let start = 0; start < size; start += blocks.at(-1)!.length) blocks.push(blockFrom(start));
    this.park(blocks, size);
    let read = 0;
    while (read < size && read < array.length) {
      const slots = this.slotsAt(size - 1 - read);
      let slot = (size - 1 - read) & (slots.length - 1);
      while (slot >= 0 && read < array.length) slots[slot--] = array[read++];
    }
    if (read === size && array.length <= size) return this.enterBlockOf(size - 1);

    // A getter changed the length. Go on as an iterator would have, and start again from a copy.
    const copy = this.toArray().slice(0, read);
    while (read < array.length) copy.push(array[read++]);
    this.clear();
    this.load(copy);
  }

  private reverse(start: number, end: number): void {
    if (end - start > 1) this.watch?.expire();
    reverseRange(this, start, end);
  }

  /** Sends the next add or take through `enterBlockOf`. */
  private park(blocks: Slots<T>[], size: number): void {
    this.blockList = blocks;
    this.slots = PARKED;
    this.base = size;
    this.count = 0;
  }

  private blocks(): Slots<T>[] {
    return (this.blockList ??= [this.slots]);
  }
}
