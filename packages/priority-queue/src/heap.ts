import { MIN_SLOTS, newSlots } from '@lifofifo/contract/internal';
import { capacityFor, isTooLarge } from './capacity';
import { earlier, rise, sink, swap } from './order';

/**
 * A binary heap, ordered by priority and then by turn, which makes it stable. The children of entry
 * i are 2i + 1 and 2i + 2.
 *
 *   by index   priorities   [ 1  5  3  5 | . . ]      these two move as the heap is ordered
 *              slots        [ 2  0  3  1 | 4 5 ]      a permutation; from `count` on, the free ones
 *   by slot    values       [ c  d  a  b | . . ]      these two stay, since it costs more to move
 *              turns        [ 0  2  3  1 | . . ]      an object than a number
 *
 * No child comes before its parent. A free slot holds no value, so one that has left can be collected.
 *
 * `pop` leaves the root vacant, because a `push` often follows, and can sink from there: one pass
 * through the heap, not two. Whatever goes by index needs `settle` first.
 */
export class Heap<T> {
  #priorities = new Float64Array(MIN_SLOTS);
  #slots = identity(MIN_SLOTS);
  #values = newSlots<T>();
  #turns = new Float64Array(MIN_SLOTS);
  /** The indexes in use, a vacant root included. */
  #count = 0;
  /** 1 while the root is vacant, else 0. */
  #vacant = 0;

  get size(): number {
    return this.#count - this.#vacant;
  }

  /** The index of the entry that leaves next. Needs an entry, but no `settle`. */
  get first(): number {
    if (this.#vacant === 0) return 0;
    return this.#count > 2 && this.precedes(2, 1) ? 2 : 1;
  }

  at(index: number): T {
    return this.#values[this.#slots[index]] as T;
  }

  priorityAt(index: number): number {
    return this.#priorities[index];
  }

  turnAt(index: number): number {
    return this.#turns[this.#slots[index]];
  }

  /** Whether entry `a` leaves before `b`. */
  precedes(a: number, b: number): boolean {
    return earlier(this.#priorities, this.#slots, this.#turns, a, b) === 1;
  }

  push(value: T, priority: number, turn: number): void {
    if (this.#vacant === 0) {
      const index = this.append(value, priority, turn);
      rise(this.#priorities, this.#slots, this.#turns, index);
    } else {
      this.#vacant = 0;
      this.#write(0, value, priority, turn);
      this.#sink(0);
    }
  }

  /** Needs an entry. */
  pop(): T {
    this.settle();
    const value = this.#release(0);
    this.#vacant = 1;
    this.#trim();
    return value;
  }

  /** Fills a vacant root with the last entry. */
  settle(): this {
    if (this.#vacant === 1) {
      this.#vacant = 0;
      this.#fillWithLast(0);
      this.#sink(0);
    }
    return this;
  }

  /** Adds an entry at the end, out of order, and returns its index. */
  append(value: T, priority: number, turn: number): number {
    if (this.#count === this.#values.length) this.#resize();
    this.#write(this.#count, value, priority, turn);
    return this.#count++;
  }

  /** Puts all the entries in order, in O(n). */
  heapify(): void {
    for (let index = this.#count >> 1; index >= 0; index--) this.#sink(index);
  }

  /** Removes the entries at some rising indexes, in O(n). */
  removeAll(indexes: number[]): void {
    for (const index of indexes.reverse()) {
      this.#release(index);
      this.#fillWithLast(index);
    }
    // A filler may belong above its new place as well as below it.
    this.heapify();
    this.#trim();
  }

  /** Becomes a copy of another heap. */
  copy(other: Heap<T>): void {
    this.#priorities = other.#priorities.slice();
    this.#slots = other.#slots.slice();
    this.#values = other.#values.slice();
    this.#turns = other.#turns.slice();
    this.#count = other.#count;
    this.#vacant = other.#vacant;
  }

  #write(index: number, value: T, priority: number, turn: number): void {
    const slot = this.#slots[index];
    this.#priorities[index] = priority;
    this.#values[slot] = value;
    this.#turns[slot] = turn;
  }

  #release(index: number): T {
    const value = this.at(index);
    this.#values[this.#slots[index]] = undefined;
    return value;
  }

  /** The entry at `index` has been released. Its slot joins the free ones. */
  #fillWithLast(index: number): void {
    swap(this.#priorities, this.#slots, index, --this.#count);
  }

  #sink(index: number): void {
    sink(this.#priorities, this.#slots, this.#turns, this.#count, index);
  }

  #trim(): void {
    if (isTooLarge(this.#values.length, this.size)) this.#resize();
  }

  #resize(): void {
    const count = this.#count;
    const capacity = capacityFor(count);
    const priorities = new Float64Array(capacity);
    const slots = identity(capacity);
    const values = newSlots<T>(capacity);
    const turns = new Float64Array(capacity);
    for (let index = 0; index < count; index++) {
      priorities[index] = this.#priorities[index];
      values[index] = this.at(index);
      turns[index] = this.turnAt(index);
    }
    // Only now, so that nothing is lost if there was no memory for them.
    this.#priorities = priorities;
    this.#slots = slots;
    this.#values = values;
    this.#turns = turns;
  }
}

function identity(length: number): Int32Array {
  const slots = new Int32Array(length);
  for (let slot = 0; slot < length; slot++) slots[slot] = slot;
  return slots;
}
