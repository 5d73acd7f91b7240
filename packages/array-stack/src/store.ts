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
  Watch,
} from '@lifofifo/common';

/**
 * A list of blocks. The first doubles by copying until it has MAX_SLOTS, and the others have that many
 * from the start. Positions count from the bottom.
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
export class StackStore<T> {
  private slots = newSlots<T>();
  private base = 0;
  private count = 0;
  /** Made on first use: a stack that stays within its first slots may never need it. */
  private blockList: Slots<T>[] | undefined = undefined;
  private watch: Watch | undefined = undefined;

  get size(): number {
    return this.base + this.count;
  }

  // In add and take, the slow path ends in its own return. If it rejoined the fast path,
  // V8 would have to load and check every field again.

  add(value: T): void {
    const { slots, count } = this;
    if (count === slots.length) return this.addSlowPath(value);
    slots[count] = value;
    this.count = count + 1;
  }

  take(): T | undefined {
    const slot = this.count - 1;
    if (slot < 0) return this.takeSlowPath();
    const { slots } = this;
    const value = slots[slot];
    slots[slot] = undefined;
    this.count = slot;
    return value;
  }

  addAll(values: Iterable<T>): void {
    if (isPlainArray(values)) this.addEach(values);
    else for (const value of values) this.add(value);
  }

  /** Adds an array. A getter on it may change the array or the store, so each step reads both afresh. */
  addEach(values: T[]): void {
    for (let next = 0; next < values.length;) {
      let value = values[next++];
      // The common case of add, in a loop that makes no call. Calling add takes 15% longer, and 40% on Bun.
      while (this.count !== this.slots.length) {
        this.slots[this.count++] = value;
        if (next >= values.length) return;
        value = values[next++];
      }
      this.addSlowPath(value);
    }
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

  /** Becomes a copy of another store. */
  copy(other: StackStore<T>): void {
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

  private addSlowPath(value: T): void {
    this.enterBlockOf(this.size);
    this.slots[this.count++] = value;
  }

  private takeSlowPath(): T | undefined {
    if (this.base === 0) return NOTHING[0];
    this.enterBlockOf(this.base - 1);
    return this.take();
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
