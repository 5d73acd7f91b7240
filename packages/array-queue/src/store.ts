import {
  copyRange,
  findInRange,
  isPlainArray,
  lengthFor,
  MAX_SLOTS,
  MIN_SLOTS,
  moveOut,
  newArray,
  newSlots,
  NOTHING,
  PARKED,
  positionAt,
  RisingIterator,
  sliceRange,
  type Slots,
  toInteger,
  Watch,
} from '@lifofifo/common';
import type { QueueStore } from '@lifofifo/contract/base';
import { BlockList } from './block-list';

/**
 * A queue that grows again after it has shrunk is working in bursts. It then lets this many nearly
 * empty laps pass before it shrinks, so that the two copies cost nothing beside the work between
 * them.
 */
const LAPS_BETWEEN_BURSTS = 256;

/**
 * A queue that fits one block uses it as a ring buffer, which doubles up to MAX_SLOTS. A longer one
 * is a list of blocks of that size.
 *
 *   a ring                   a list:  reading           writing
 *   [ d e . . . a b c ]      [ . . a b ]  [ c d e f ]  [ g h . . ]
 *
 *   size = end - start
 *   0 ≤ start ≤ length of a block, because each lap of a block subtracts that length from all three
 *   end ≤ limit, and the positions between them have free slots in writing
 *   reading and writing are the first and last block
 *
 * An iterator forces the next change onto the slow path: reading = PARKED and limit = end. No slot
 * outside start..end holds a value, so a value that has left can be collected.
 */
export class ArrayQueueStore<T> implements QueueStore<T> {
  private reading = newSlots<T>();
  private writing = this.reading;
  private start = 0;
  private end = 0;
  private limit = this.reading.length;
  /** Undefined until the queue outgrows its ring, and again once that ring shrinks. */
  private blocks: BlockList<T> | undefined = undefined;
  private hasShrunk = false;
  /** How many more nearly empty laps must end before the ring shrinks. */
  private shrinkDelay = 0;
  private watch: Watch | undefined = undefined;

  get size(): number {
    return this.end - this.start;
  }

  // In pushBack and popFront, the slow path ends in its own return. If it rejoined the fast path,
  // V8 would have to load and check every field again.

  pushBack(value: T): void {
    const { end, writing } = this;
    if (end === this.limit) return this.pushSlowPath(value);
    writing[end & (writing.length - 1)] = value;
    this.end = end + 1;
  }

  popFront(): T | undefined {
    const { start, reading } = this;
    if (start === this.end || start >= reading.length) return this.popSlowPath();
    const value = reading[start];
    reading[start] = undefined;
    this.start = start + 1;
    return value;
  }

  pushBackAll(values: Iterable<T>): void {
    if (isPlainArray(values)) this.pushArray(values);
    else for (const value of values) this.pushBack(value);
  }

  /** For an array, the ring gets its final length at once. */
  load(values: Iterable<T>): void {
    if (isPlainArray(values) && values.length > MIN_SLOTS) this.resize(lengthFor(values.length));
    this.pushBackAll(values);
  }

  /** Removes up to `count` values, a segment at a time. The result is made first, since that may throw. */
  popFrontMany(count: number): T[] {
    const total = Math.min(count, this.size);
    const values = newArray<T>(total);
    for (let moved = 0; moved < total;) {
      if (this.start >= this.reading.length) this.prepareChange();
      const { reading, start } = this;
      const length = Math.min(total - moved, reading.length - start);
      moveOut(reading, start, start + length, values, moved);
      this.start = start + length;
      moved += length;
    }
    return values;
  }

  peek(): T | undefined {
    const { start, reading } = this;
    if (start === this.end) return undefined;
    return start < reading.length ? reading[start] : this.at(0);
  }

  at(index: number): T | undefined {
    const offset = positionAt(toInteger(index), this.size);
    if (offset < 0) return undefined;
    const position = this.start + offset;
    const slots = this.slotsAt(position);
    return slots[position & (slots.length - 1)];
  }

  slotsAt(position: number): Slots<T> {
    return this.blocks === undefined ? this.writing : this.blocks.slotsAt(position);
  }

  includes(value: T): boolean {
    return findInRange(this, this.start, this.end, value) >= 0;
  }

  values(): IterableIterator<T> {
    this.reading = PARKED;
    this.limit = this.end;
    return new RisingIterator(this, this.start, this.end, (this.watch = Watch.renew(this.watch)));
  }

  toArray(): T[] {
    return sliceRange(this, this.start, this.end);
  }

  clear(): void {
    if (this.size > 0) this.watch?.expire();
    this.becomeRing(newSlots(), 0);
  }

  copy(other: this): void {
    this.blocks = other.blocks?.clone();
    this.writing = this.blocks?.slotsAt(Infinity) ?? other.writing.slice();
    this.reading = this.slotsAt(0);
    this.start = other.start;
    this.end = this.limit = other.end;
  }

  /** Fills a segment at a time. If a getter of the array throws, the values before it stay in. */
  private pushArray(values: T[]): void {
    const { length } = values;
    for (let next = 0; next < length;) {
      if (this.end === this.limit) this.pushSlowPath(values[next++]);
      const { writing, end } = this;
      const from = end & (writing.length - 1);
      const to = Math.min(from + Math.min(length - next, this.limit - end), writing.length);
      const shift = next - from;
      let slot = from;
      try {
        for (; slot < to; slot++) writing[slot] = values[slot + shift];
      } finally {
        this.end = end + slot - from;
      }
      next = to + shift;
    }
  }

  private pushSlowPath(value: T): void {
    this.makeRoom();
    this.writing[this.end++ & (this.writing.length - 1)] = value;
  }

  private popSlowPath(): T | undefined {
    if (this.start === this.end) return NOTHING[0];
    this.prepareChange();
    const value = this.reading[this.start];
    this.reading[this.start++] = undefined;
    return value;
  }

  /** The slow path of every change calls this first. Afterwards, `start` is a slot of `reading`. */
  private prepareChange(): void {
    if (this.watch !== undefined) this.expireIterators(this.watch);
    if (this.start === this.reading.length) this.finishLap(this.start);
  }

  private expireIterators(watch: Watch): void {
    watch.expire();
    this.reading = this.slotsAt(0);
    this.watch = undefined;
  }

  private finishLap(length: number): void {
    const isRing = this.reading === this.writing;
    // This call may overflow the call stack, so it comes before the positions change.
    if (!isRing) this.reading = this.blocks!.drop();
    this.start = 0;
    this.end -= length;
    this.limit -= length;
    if (isRing && length > MIN_SLOTS && this.end <= length >> 3) this.shrinkUnlessDelayed(length);
  }

  private shrinkUnlessDelayed(length: number): void {
    if (this.shrinkDelay > 0) return void this.shrinkDelay--;
    this.hasShrunk = true;
    this.resize(length >> 1);
  }

  /** Moves the limit past the end. */
  private makeRoom(): void {
    this.prepareChange();
    this.limit = this.reading === this.writing ? this.makeRoomInRing() : this.makeRoomInList(false);
  }

  /** Grows the ring if need be, and returns the new limit: one lap past the front. */
  private makeRoomInRing(): number {
    const { length } = this.writing;
    // The ring grows at seven eighths full. With less room, every few values would take the slow path.
    const roomy = this.end < length || this.end - this.start < length - (length >> 3);
    return roomy ? this.start + length : this.outgrow(length);
  }

  private outgrow(length: number): number {
    if (this.hasShrunk) this.shrinkDelay = LAPS_BETWEEN_BURSTS;
    if (length === MAX_SLOTS) return this.makeRoomInList(true);
    this.resize(length * 2);
    return length * 2;
  }

  /** Adds a block if need be, and returns the new limit: the end of the last block. */
  private makeRoomInList(wasRing: boolean): number {
    const slot = this.end & (MAX_SLOTS - 1);
    if (wasRing || slot === 0) {
      this.writing = (this.blocks ??= new BlockList([this.writing])).extend(slot);
      // Any loop may overflow the call stack, so the originals are erased only once the copies are in use.
      for (let wrapped = 0; wrapped < slot; wrapped++) this.reading[wrapped] = undefined;
    }
    return this.end - slot + MAX_SLOTS;
  }

  /** Moves the values to the start of a new ring. */
  private resize(length: number): void {
    this.becomeRing(copyRange(this, this.start, this.end, newSlots(length)), this.size);
  }

  private becomeRing(slots: Slots<T>, size: number): void {
    this.blocks = undefined;
    this.reading = this.writing = slots;
    this.start = 0;
    this.end = this.limit = size;
  }
}
