import { show, type Slots } from '@lifofifo/common';
import { checkRoom, isSparse } from './capacity';
import type { Frontier, Heap } from './heap';
import { type Handle, Handles } from './handles';
import type { PriorityOptions } from './options';

/**
 * Orders values by a number that is remembered for each.
 *
 *   values       [ a  c  b  d | . . ]
 *   priorities   [ 1  5  3  5 | . . ]
 *   sequences    [ 3  0  1  2 | . . ]     the order of arrival
 *                               ↑ count
 *
 * A pop is deferred: it leaves the root vacant, because a `push` often follows and can sift down from
 * there. That is one pass through the heap, not two. Every other use of an index fills the root first.
 *
 * Interleaving priorities and sequences in one array is no faster, nor is moving ids in place of
 * values.
 */
export class PriorityHeap<T> implements Heap<T> {
  // An initial capacity of 3 keeps a two-value queue under 400 bytes. Starting with fractions makes V8
  // store the numbers unboxed.
  private values: Slots<T> = [undefined, undefined, undefined];
  private priorities = [0.5, 0.5, 0.5];
  private sequences = [0.5, 0.5, 0.5];
  handles: Handles<T> | undefined = undefined;
  private count = 0;
  /** 1 while the root is vacant, else 0. `count` includes a vacant root. */
  private vacant = 0;
  /** This is exact up to 2⁵³, which lasts nine years at 30 million values a second. */
  private nextSequence = 0;
  /** 1 during `reorder`. At any other time `priority` runs before the operation begins. */
  locks = 0;
  private readonly priority: PriorityOptions<T>['priority'];

  constructor(priority: PriorityOptions<T>['priority']) {
    this.priority = priority;
  }

  get size(): number {
    return this.count - this.vacant;
  }

  push(value: T, handle?: Handle<T>): void {
    const priority = this.rank(value);
    if (handle !== undefined) this.handles ??= new Handles(this.values);
    this.insert(value, priority, this.nextSequence++, handle);
  }

  pop(): T {
    if (this.vacant === 1) this.fillRoot();
    const value = this.values[0] as T;
    this.values[0] = undefined;
    if (this.handles !== undefined) this.handles.take(0);
    this.vacant = 1;
    return value;
  }

  peek(): T | undefined {
    return this.size > 0 ? this.values[this.front()] : undefined;
  }

  frontPriority(): number | undefined {
    return this.size > 0 ? this.priorities[this.front()] : undefined;
  }

  completePop(): Slots<T> {
    if (this.vacant === 1) this.fillRoot();
    return this.values;
  }

  precedes(a: number, b: number): boolean {
    const p = this.priorities[a];
    const q = this.priorities[b];
    return p < q || (p === q && this.sequences[a] < this.sequences[b]);
  }

  newFrontier(): Frontier {
    this.completePop();
    const indexes = new PriorityHeap<number>(Number);
    return {
      indexes,
      add: (index) => indexes.insert(index, this.priorities[index], this.sequences[index]),
    };
  }

  load(values: Iterable<T>): void {
    for (const value of values) {
      const priority = this.rank(value);
      this.write(this.addSlot(), value, priority, this.nextSequence++);
    }
    this.heapify();
  }

  /** The last element fills the gap. */
  remove(index: number): void {
    const last = --this.count;
    if (index < last) this.sift(index, last);
    this.erase(last);
  }

  removeAll(indexes: number[]): void {
    for (const index of indexes.reverse()) {
      const last = --this.count;
      this.write(index, this.values[last] as T, this.priorities[last], this.sequences[last]);
      this.handles?.set(index, this.handles.take(last));
      this.erase(last);
    }
    this.heapify();
  }

  update(handle: Handle<T>): boolean {
    const priority = this.rank(handle.value);
    if (!this.handles?.has(handle)) return false;
    if (this.vacant === 1) this.fillRoot();
    const { index } = handle;
    this.priorities[index] = priority;
    this.sequences[index] = this.nextSequence++;
    this.sift(index, index);
    return true;
  }

  reorder(): void {
    const values = this.completePop();
    const priorities = this.priorities.slice();
    this.locks = 1;
    try {
      for (let index = 0; index < this.count; index++) {
        priorities[index] = this.rank(values[index] as T);
      }
    } finally {
      this.locks = 0;
    }
    this.priorities = priorities;
    this.heapify();
  }

  clear(): void {
    Object.assign(this, new PriorityHeap(this.priority));
  }

  options(): PriorityOptions<T> {
    return { priority: this.priority };
  }

  clone(): Heap<T> {
    const copy = new PriorityHeap(this.priority);
    copy.values = this.completePop().slice();
    copy.priorities = this.priorities.slice();
    copy.sequences = this.sequences.slice();
    copy.count = this.count;
    copy.nextSequence = this.nextSequence;
    return copy;
  }

  /**
   * Gets a value's priority. That runs the user's code, which may change the heap, so call this
   * before reading any state.
   */
  private rank(value: T): number {
    // It is called through a variable, so that the function does not get the heap as its `this`.
    const priorityOf = this.priority;
    const priority = priorityOf(value);
    return typeof priority === 'number' && priority === priority ? priority : refuse(priority);
  }

  private insert(value: T, priority: number, sequence: number, handle?: Handle<T>): void {
    let hole = 0;
    let index: number;
    if (this.vacant === 1) {
      this.vacant = 0;
      index = this.siftDown(hole, value, priority, sequence);
    } else {
      hole = this.addSlot();
      index = this.siftUp(hole, value, priority, sequence);
    }
    if (this.handles !== undefined) this.handles.follow(hole, index, handle);
  }

  private fillRoot(): void {
    this.vacant = 0;
    const last = --this.count;
    const index = this.siftDown(
      0,
      this.values[last] as T,
      this.priorities[last],
      this.sequences[last],
    );
    if (this.handles !== undefined) this.handles.follow(0, index, this.handles.take(last));
    this.erase(last);
  }

  /** The index of the value that leaves next. The heap must not be empty. */
  private front(): number {
    if (this.vacant === 0) return 0;
    return this.count > 2 && this.precedes(2, 1) ? 2 : 1;
  }

  /** Fills `hole` by moving the element at `index` to where it belongs, above or below the hole. */
  private sift(hole: number, index: number): void {
    const value = this.values[index] as T;
    const priority = this.priorities[index];
    const sequence = this.sequences[index];
    const rises = hole > 0 && this.precedes(index, (hole - 1) >> 1);
    const target = rises
      ? this.siftUp(hole, value, priority, sequence)
      : this.siftDown(hole, value, priority, sequence);
    this.handles?.follow(hole, target, this.handles.take(index));
  }

  /** Fills `hole` by putting a value where it belongs at or above it. Returns that index. */
  private siftUp(hole: number, value: T, priority: number, sequence: number): number {
    const { values, priorities, sequences } = this;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      const above = priorities[parent];
      if (above < priority || (above === priority && sequences[parent] < sequence)) break;
      values[hole] = values[parent];
      priorities[hole] = above;
      sequences[hole] = sequences[parent];
      hole = parent;
    }
    this.write(hole, value, priority, sequence);
    return hole;
  }

  /** The same, at or below the hole. Neither a 4-ary heap nor a bottom-up search is faster. */
  private siftDown(hole: number, value: T, priority: number, sequence: number): number {
    const { values, priorities, sequences, count } = this;
    for (let child = (hole << 1) + 1; child < count; child = (hole << 1) + 1) {
      if (child + 1 < count) {
        // Adding 0 or 1 picks a child without a branch, which the processor would guess wrong half
        // the time.
        const left = priorities[child];
        const right = priorities[child + 1];
        child += left === right ? +(sequences[child + 1] < sequences[child]) : +(right < left);
      }
      const below = priorities[child];
      if (priority < below || (priority === below && sequence < sequences[child])) break;
      values[hole] = values[child];
      priorities[hole] = below;
      sequences[hole] = sequences[child];
      hole = child;
    }
    this.write(hole, value, priority, sequence);
    return hole;
  }

  private heapify(): void {
    const { values, priorities, sequences, handles } = this;
    for (let index = (this.count >> 1) - 1; index >= 0; index--) {
      const target = this.siftDown(index, values[index] as T, priorities[index], sequences[index]);
      handles?.follow(index, target, handles.take(index));
    }
  }

  private write(index: number, value: T, priority: number, sequence: number): void {
    this.values[index] = value;
    this.priorities[index] = priority;
    this.sequences[index] = sequence;
  }

  /** Adds a slot at the end, and returns its index. The caller must fill it. */
  private addSlot(): number {
    if (this.count === this.values.length) this.grow();
    return this.count++;
  }

  private grow(): void {
    checkRoom(this.count);
    this.values.push(undefined);
    this.priorities.push(0);
    this.sequences.push(0);
    this.handles?.grow();
  }

  /** Clears the slot that was the last, and shrinks the arrays if they are sparse. */
  private erase(last: number): void {
    this.values[last] = undefined;
    if (this.handles !== undefined) this.handles.take(last);
    if (isSparse(last, this.values.length)) this.truncate(last);
  }

  private truncate(length: number): void {
    this.values = this.values.slice(0, length);
    this.priorities = this.priorities.slice(0, length);
    this.sequences = this.sequences.slice(0, length);
    this.handles?.truncate(length);
  }
}

function refuse(priority: unknown): never {
  throw new TypeError(
    `priority() must return a number other than NaN, but returned ${show(priority)}. It is not a comparator: it gets one value, and the lowest number leaves first. For a comparator, or to order by strings, dates or bigints, use the option compare.`,
  );
}
