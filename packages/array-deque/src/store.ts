import {
  FallingIterator,
  findInRange,
  isPlainArray,
  moveOut,
  newArray,
  NOTHING,
  reverseRange,
  RisingIterator,
  sliceRange,
  toInteger,
} from '@lifofifo/common';
import type { QueueStore } from '@lifofifo/contract/base';
import { PAGE_BITS } from './blocks';
import { shiftDown, shiftUp, write } from './ranges';
import { BlockRing } from './block-ring';

/** A debugger refuses a function that names a binding which built files share, so `at` calls this instead. */
const convert = (index: number): number => toInteger(index);

/**
 * A deque's store: the values of a `BlockRing`, by end and by index. Except in `at`, it trusts the
 * indexes it is given.
 *
 * `bounded` extends this class. It limits the size by overriding `pushBack`, `pushFront`, `pushBackAll`
 * and `splice`, so a public class must add values through those four methods alone.
 */
export class DequeStore<T> extends BlockRing<T> implements QueueStore<T> {
  // In each of these, the slow path ends in its own return. If it rejoined the fast path,
  // V8 would have to load and check every field again.
  //
  // The two pushes call the slow path and then return, in separate statements. `return this.slowPath()`
  // would be a tail call, and with a tail call there a flood fill takes twice as long on Bun.

  pushBack(value: T): void {
    const { tail, back } = this;
    if (tail - this.head === this.room || (tail & this.addMask) === 0) {
      this.pushBackSlowPath(value);
      return;
    }
    back[tail & (back.length - 1)] = value;
    this.tail = tail + 1;
  }

  pushFront(value: T): void {
    const { head, front } = this;
    if (this.tail - head === this.room || (head & this.addMask) === 0) {
      this.pushFrontSlowPath(value);
      return;
    }
    front[(head - 1) & (front.length - 1)] = value;
    this.head = head - 1;
  }

  popFront(): T | undefined {
    const { head, front } = this;
    if (head === this.tail || ((head + 1) & this.removeMask) === 0) return this.popFrontSlowPath();
    const slot = head & (front.length - 1);
    const value = front[slot];
    front[slot] = undefined;
    this.head = head + 1;
    return value;
  }

  popBack(): T | undefined {
    const last = this.tail - 1;
    if (last < this.head || (last & this.removeMask) === 0) return this.popBackSlowPath();
    const { back } = this;
    const slot = last & (back.length - 1);
    const value = back[slot];
    back[slot] = undefined;
    this.tail = last;
    return value;
  }

  /**
   * Drops the front value and puts `value` in at the back, in one step. The store must not be
   * empty.
   */
  slide(value: T): void {
    const { head, tail, front } = this;
    if (((head + 1) & this.removeMask) === 0 || (tail & this.addMask) === 0) {
      return this.slideSlowPath(value);
    }
    const mask = front.length - 1;
    front[head & mask] = undefined;
    this.back[tail & mask] = value;
    this.head = head + 1;
    this.tail = tail + 1;
  }

  pushBackAll(values: Iterable<T>): void {
    if (isPlainArray(values)) this.pushArray(values);
    else for (const value of values) this.pushBack(value);
  }

  /** No other code can reach a new store, so all the blocks for an array are made at once. */
  load(values: Iterable<T>): void {
    if (!isPlainArray(values) || values.length <= this.room) return this.pushBackAll(values);
    this.allocate(values.length);
    write(this, this.head, values, this.size);
  }

  /** Removes up to `count` values, a segment at a time. The result is made first, since that may throw. */
  popFrontMany(count: number): T[] {
    const total = Math.min(count, this.size);
    const values = newArray<T>(total);
    for (let moved = 0; moved < total;) {
      const { head, front } = this;
      const from = head & (front.length - 1);
      // The last value of a page leaves by the slow path, as does the first after an iterator was made.
      const length = Math.min(total - moved, front.length - from, ~head & this.removeMask);
      moveOut(front, from, from + length, values, moved);
      this.head = head + length;
      moved += length;
      if (length === 0) values[moved++] = this.popFrontSlowPath() as T;
    }
    return values;
  }

  peek(): T | undefined {
    const { head, front } = this;
    return head === this.tail ? undefined : front[head & (front.length - 1)];
  }

  /** Takes any index, as `Array#at` does. */
  at(index: number): T | undefined {
    const offset = typeof index === 'number' && (index | 0) === index ? index : convert(index);
    const { head, tail } = this;
    const position = offset < 0 ? tail + offset : head + offset;
    if (position < head || position >= tail) return undefined;
    // This inlines slotsAt without its check for a missing block, which is 25% faster.
    const blocks = this.blockList;
    const slots =
      blocks === undefined ? this.front : blocks[(position >> PAGE_BITS) & (blocks.length - 1)]!;
    return slots[position & (slots.length - 1)];
  }

  /** This does not expire iterators. */
  set(index: number, value: T | undefined): void {
    const position = this.head + index;
    const slots = this.slotsAt(position);
    slots[position & (slots.length - 1)] = value;
  }

  indexOf(value: T): number {
    return findInRange(this, this.head, this.tail, value);
  }

  includes(value: T): boolean {
    return this.indexOf(value) >= 0;
  }

  toArray(): T[] {
    return this.slice(0, this.size);
  }

  slice(start: number, end: number): T[] {
    return sliceRange(this, this.head + start, this.head + end);
  }

  values(): IterableIterator<T> {
    return new RisingIterator(this, this.head, this.tail, this.watch());
  }

  reversed(): IterableIterator<T> {
    return new FallingIterator(this, this.head, this.tail, this.watch());
  }

  /** Replaces `count` values from `index` on with `values`. */
  splice(index: number, count: number, values: T[]): T[] {
    const removed = this.slice(index, index + count);
    if (values.length > count) this.openGap(index + count, values.length - count);
    else if (values.length < count) this.closeGap(index + values.length, count - values.length);
    else if (count > 0) this.noteChange();
    write(this, this.head + index, values, values.length);
    return removed;
  }

  /** Removes `count` values from `index` on, by moving the shorter side over them. */
  closeGap(index: number, count: number): void {
    const { head, tail } = this;
    if (index < this.size - index - count) {
      shiftUp(this, head, head + index, count);
      this.moveEnds(head + count, tail);
    } else {
      shiftDown(this, head + index + count, tail, count);
      this.moveEnds(head, tail - count);
    }
    if (count > 1) this.fit(this.size);
  }

  /** Removes the values at these indexes in one pass. The indexes must be ascending. */
  removeIndexes(indexes: number[]): void {
    const { head, size } = this;
    indexes.forEach((index, before) => {
      shiftDown(this, head + index + 1, head + (indexes.at(before + 1) ?? size), before + 1);
    });
    this.closeGap(size - indexes.length, indexes.length);
  }

  /** Reverses the first `count` values. */
  reverse(count: number): void {
    if (count > 1) this.noteChange();
    reverseRange(this, this.head, this.head + count);
  }

  /** Moves the first `count` values to the back, the shorter way round. Needs `0 ≤ count ≤ size`. */
  rotate(count: number): void {
    if (count <= this.size / 2) while (count-- > 0) this.pushBack(this.popFront() as T);
    else while (count++ < this.size) this.pushFront(this.popBack() as T);
  }

  /** Fills a segment at a time. If a getter of the array throws, the values before it stay in. */
  private pushArray(values: T[]): void {
    const { length } = values;
    for (let next = 0; next < length;) {
      if (this.size === this.room || (this.tail & this.addMask) === 0) {
        const value = values[next++];
        this.reserve(this.size + 1 + length - next);
        this.pushBack(value);
        continue;
      }
      const { back, tail } = this;
      const from = tail & (back.length - 1);
      const to = Math.min(from + Math.min(length - next, this.room - this.size), back.length);
      const shift = next - from;
      let slot = from;
      try {
        for (; slot < to; slot++) back[slot] = values[slot + shift];
      } finally {
        this.tail = tail + slot - from;
      }
      next = to + shift;
    }
  }

  /** Makes room for `count` values before `index`, by moving the shorter side away. */
  private openGap(index: number, count: number): void {
    if (index < this.size - index) {
      this.moveEnds(this.head - count, this.tail);
      shiftDown(this, this.head + count, this.head + count + index, count);
    } else {
      this.moveEnds(this.head, this.tail + count);
      shiftUp(this, this.head + index, this.tail - count, count);
    }
  }

  private pushBackSlowPath(value: T): void {
    this.moveEnds(this.head, this.tail + 1);
    this.back[(this.tail - 1) & (this.back.length - 1)] = value;
  }

  private pushFrontSlowPath(value: T): void {
    this.moveEnds(this.head - 1, this.tail);
    this.front[this.head & (this.front.length - 1)] = value;
  }

  private popFrontSlowPath(): T | undefined {
    if (this.size === 0) return NOTHING[0];
    const value = this.peek();
    this.moveEnds(this.head + 1, this.tail);
    return value;
  }

  private popBackSlowPath(): T | undefined {
    if (this.size === 0) return NOTHING[0];
    const value = this.back[(this.tail - 1) & (this.back.length - 1)];
    this.moveEnds(this.head, this.tail - 1);
    return value;
  }

  private slideSlowPath(value: T): void {
    this.popFront();
    this.pushBack(value);
  }
}
