import {
  copyRange,
  FallingIterator,
  findInRange,
  isPlainArray,
  lengthFor,
  MAX_SLOTS,
  MIN_SLOTS,
  newArray,
  newSlots,
  NOTHING,
  PARKED,
  positionAt,
  recycle,
  reverseRange,
  type Slots,
  takeBlock,
  toInteger,
  Watch,
} from '@lifofifo/common';
import type { StackStore } from '@lifofifo/contract/base';

/**
 * A list of blocks. The first doubles by copying until it has MAX_SLOTS, and the others have that many
 * from the start. Positions count from the bottom, so the front, which is the top, has the highest.
 *
 *   full           full           current
 *   [ a b c d ]    [ e f g h ]    [ i j k . ]
 *   └──────── base ──────────┘      └count┘
 *
 *   size = base + count
 *   slots = blocks[base / MAX_SLOTS]
 *   0 ≤ count ≤ slots.length
 *
 * An empty block stays current until the next removal, so a size that hovers at a boundary stays on the
 * fast path. The first block never shrinks, so a stack that fills and drains in bursts never copies again.
 *
 * An iterator forces the next change onto the slow path: slots = PARKED, count = 0 and base = size.
 * No slot above the top holds a value, so a value that has left can be collected.
 */
export class ArrayStackStore<T> implements StackStore<T> {
  private slots = newSlots<T>();
  private base = 0;
  private count = 0;
  /** Made on first use: a stack that stays within its first slots may never need it. */
  private blockList: Slots<T>[] | undefined = undefined;
  private watch: Watch | undefined = undefined;

  get size(): number {
    return this.base + this.count;
  }

  // In pushFront and popFront, the slow path ends in its own return. If it rejoined the fast path,
  // V8 would have to load and check every field again.

  pushFront(value: T): void {
    const { slots, count } = this;
    if (count === slots.length) return this.pushSlowPath(value);
    slots[count] = value;
    this.count = count + 1;
  }

  popFront(): T | undefined {
    const slot = this.count - 1;
    if (slot < 0) return this.popSlowPath();
    const { slots } = this;
    const value = slots[slot];
    slots[slot] = undefined;
    this.count = slot;
    return value;
  }

  pushFrontAll(values: Iterable<T>): void {
    if (isPlainArray(values)) this.pushArray(values);
    else for (const value of values) this.pushFront(value);
  }

  load(values: Iterable<T>): void {
    if (isPlainArray(values) && values.length > MIN_SLOTS) return this.loadArray(values);
    this.pushFrontAll(values);
    this.reverse(this.size);
  }

  /** Removes up to `count` values, a block at a time. The result is made first, since that may throw. */
  popFrontMany(count: number): T[] {
    const total = Math.min(count, this.size);
    const values = newArray<T>(total);
    for (let moved = 0; moved < total;) {
      if (this.count === 0) this.enterBlockOf(this.base - 1);
      const { slots, count: to } = this;
      const from = Math.max(to - (total - moved), 0);
      // This is `moveOut` in reverse order: the top value, in slot `to - 1`, goes to index `moved`.
      const mirror = moved + to - 1;
      for (let slot = from; slot < to; slot++) {
        const value = slots[slot] as T;
        slots[slot] = undefined;
        values[mirror - slot] = value;
      }
      this.count = from;
      moved += to - from;
    }
    return values;
  }

  reverse(count: number): void {
    this.reversePositions(this.size - count, this.size);
  }

  /** Moves the top `count` values to the bottom, in place, by three reversals. */
  rotate(count: number): void {
    if (count === 0) return;
    this.reversePositions(0, this.size);
    this.reversePositions(0, count);
    this.reversePositions(count, this.size);
  }

  peek(): T | undefined {
    if (this.count > 0) return this.slots[this.count - 1];
    return this.base === 0 ? undefined : this.read(this.base - 1);
  }

  at(index: number): T | undefined {
    const depth = positionAt(toInteger(index), this.size);
    return depth < 0 ? undefined : this.read(this.size - 1 - depth);
  }

  slotsAt(position: number): Slots<T> {
    return this.blockList === undefined
      ? this.slots
      : this.blockList[Math.floor(position / MAX_SLOTS)];
  }

  includes(value: T): boolean {
    return findInRange(this, 0, this.size, value) >= 0;
  }

  values(): IterableIterator<T> {
    this.forceSlowPath(this.blocks(), this.size);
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
    this.forceSlowPath([newSlots()], 0);
  }

  copy(other: this): void {
    const { size } = other;
    const first = other.slotsAt(0);
    const length = lengthFor(size);
    // A copy gets no spare room. But V8 copies a whole array much faster than a part of one.
    const blocks = [length < first.length ? first.slice(0, length) : first.slice()];
    for (let start = MAX_SLOTS; start < size; start += MAX_SLOTS) {
      blocks.push(other.slotsAt(start).slice());
    }
    this.forceSlowPath(blocks, size);
  }

  private read(position: number): T | undefined {
    const slots = this.slotsAt(position);
    return slots[position & (slots.length - 1)];
  }

  /** Fills a block at a time. If a getter of the array throws, the values before it stay in. */
  private pushArray(values: T[]): void {
    const { length } = values;
    for (let next = 0; next < length;) {
      if (this.count === this.slots.length) this.pushSlowPath(values[next++]);
      const { slots, count: from } = this;
      const to = Math.min(from + length - next, slots.length);
      const shift = next - from;
      let slot = from;
      try {
        for (; slot < to; slot++) slots[slot] = values[slot + shift];
      } finally {
        this.count = slot;
      }
      next = to + shift;
    }
  }

  private pushSlowPath(value: T): void {
    this.enterBlockOf(this.size);
    this.slots[this.count++] = value;
  }

  private popSlowPath(): T | undefined {
    if (this.base === 0) return NOTHING[0];
    this.enterBlockOf(this.base - 1);
    return this.popFront();
  }

  /**
   * The slow path of every change calls this. It makes the block of `position` current, and creates
   * or grows it if need be.
   */
  private enterBlockOf(position: number): void {
    this.watch?.expire();
    const { size } = this;
    const blocks = this.blocks();
    const index = Math.floor(position / MAX_SLOTS);
    const base = index * MAX_SLOTS;
    if (index === blocks.length) blocks.push(takeBlock());
    else if (index < blocks.length - 1) {
      recycle(blocks[index + 1]);
      // Unlike an optimised pop(), setting the length also shrinks the list's own storage.
      blocks.length--;
    } else if (position - base === blocks[index].length) {
      blocks[0] = copyRange(this, 0, size, newSlots(2 * size));
    }
    // The calls above may overflow the call stack, so the fields change only now.
    this.base = base;
    this.count = size - base;
    this.slots = blocks[index];
  }

  /** The array's length tells where each value belongs, so nothing need be reversed. */
  private loadArray(array: T[]): void {
    const size = array.length;
    const blocks: Slots<T>[] = [];
    for (let start = 0; start < size; start += MAX_SLOTS) blocks.push(newSlots(lengthFor(size)));
    this.forceSlowPath(blocks, size);
    for (let read = 0; read < size;) {
      const slots = this.slotsAt(size - 1 - read);
      let slot = (size - 1 - read) & (slots.length - 1);
      while (slot >= 0) slots[slot--] = array[read++];
    }
    this.enterBlockOf(size - 1);
  }

  private reversePositions(start: number, end: number): void {
    if (end - start > 1) this.watch?.expire();
    reverseRange(this, start, end);
  }

  /** Sends the next push or pop through `enterBlockOf`. */
  private forceSlowPath(blocks: Slots<T>[], size: number): void {
    this.blockList = blocks;
    this.slots = PARKED;
    this.base = size;
    this.count = 0;
  }

  private blocks(): Slots<T>[] {
    return (this.blockList ??= [this.slots]);
  }
}
