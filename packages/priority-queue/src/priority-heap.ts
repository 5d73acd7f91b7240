import { show, type Slots } from '@lifofifo/contract/internal';
import { checkRoom, isSparse } from './capacity';
import type { Frontier, Heap } from './heap';
import { type Marker, Markers } from './markers';
import type { PriorityOptions } from './options';

/**
 * Orders values by a number that is remembered for each.
 *
 *   values       [ a  c  b  d | . . ]
 *   priorities   [ 1  5  3  5 | . . ]
 *   turns        [ 3  0  1  2 | . . ]     the order of arrival
 *                               ↑ count
 *
 * Its trick: `pop` leaves the root vacant, because a `push` often follows, and can sink from there.
 * That is one pass through the heap, not two. Whatever else goes by rows fills the root first.
 *
 * Interleaving priorities and turns in one array is no faster, nor is moving ids in place of values.
 */
export class PriorityHeap<T> implements Heap<T> {
  // Three rows keep a busy pair under 400 bytes. Starting with fractions makes V8 store them unboxed.
  private values: Slots<T> = [undefined, undefined, undefined];
  private priorities = [0.5, 0.5, 0.5];
  private turns = [0.5, 0.5, 0.5];
  markers: Markers<T> | undefined = undefined;
  private count = 0;
  /** 1 while the root is vacant, else 0. It is in `count` all the same. */
  private vacant = 0;
  /** It is exact up to 2⁵³: nine years at 30 million a second. */
  private nextTurn = 0;
  /** 1 during `reorder`. At any other time `priority` runs before the step begins. */
  locks = 0;
  private readonly priority: PriorityOptions<T>['priority'];

  constructor(priority: PriorityOptions<T>['priority']) {
    this.priority = priority;
  }

  get size(): number {
    return this.count - this.vacant;
  }

  push(value: T, marker?: Marker<T>): void {
    const priority = this.rank(value);
    if (marker !== undefined) this.markers ??= new Markers(this.values);
    this.insert(value, priority, this.nextTurn++, marker);
  }

  pop(): T {
    if (this.vacant === 1) this.fillRoot();
    const value = this.values[0] as T;
    this.values[0] = undefined;
    if (this.markers !== undefined) this.markers.take(0);
    this.vacant = 1;
    return value;
  }

  peek(): T | undefined {
    return this.size > 0 ? this.values[this.front()] : undefined;
  }

  frontPriority(): number | undefined {
    return this.size > 0 ? this.priorities[this.front()] : undefined;
  }

  rows(): Slots<T> {
    if (this.vacant === 1) this.fillRoot();
    return this.values;
  }

  precedes(a: number, b: number): boolean {
    const p = this.priorities[a];
    const q = this.priorities[b];
    return p < q || (p === q && this.turns[a] < this.turns[b]);
  }

  newFrontier(): Frontier {
    this.rows();
    const rows = new PriorityHeap<number>(Number);
    return { rows, add: (row) => rows.insert(row, this.priorities[row], this.turns[row]) };
  }

  load(values: Iterable<T>): void {
    for (const value of values) {
      const priority = this.rank(value);
      this.write(this.addRow(), value, priority, this.nextTurn++);
    }
    this.heapify();
  }

  /** The last row fills its place. */
  remove(row: number): void {
    const last = --this.count;
    if (row < last) this.sift(row, last);
    this.erase(last);
  }

  removeAll(rows: number[]): void {
    for (const row of rows.reverse()) {
      const last = --this.count;
      this.write(row, this.values[last] as T, this.priorities[last], this.turns[last]);
      this.markers?.set(row, this.markers.take(last));
      this.erase(last);
    }
    this.heapify();
  }

  update(marker: Marker<T>): boolean {
    const priority = this.rank(marker.value);
    if (!this.markers?.has(marker)) return false;
    if (this.vacant === 1) this.fillRoot();
    const { row } = marker;
    this.priorities[row] = priority;
    this.turns[row] = this.nextTurn++;
    this.sift(row, row);
    return true;
  }

  reorder(): void {
    const values = this.rows();
    const priorities = this.priorities.slice();
    this.locks = 1;
    try {
      for (let row = 0; row < this.count; row++) priorities[row] = this.rank(values[row] as T);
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
    copy.values = this.rows().slice();
    copy.priorities = this.priorities.slice();
    copy.turns = this.turns.slice();
    copy.count = this.count;
    copy.nextTurn = this.nextTurn;
    return copy;
  }

  /** It runs the user's code, which may change the heap. So it comes before anything is read. */
  private rank(value: T): number {
    // Through a variable, so that the function does not get the heap as its `this`.
    const priorityOf = this.priority;
    const priority = priorityOf(value);
    return typeof priority === 'number' && priority === priority ? priority : refuse(priority);
  }

  private insert(value: T, priority: number, turn: number, marker?: Marker<T>): void {
    let hole = 0;
    let row: number;
    if (this.vacant === 1) {
      this.vacant = 0;
      row = this.sink(hole, value, priority, turn);
    } else {
      hole = this.addRow();
      row = this.rise(hole, value, priority, turn);
    }
    if (this.markers !== undefined) this.markers.follow(hole, row, marker);
  }

  private fillRoot(): void {
    this.vacant = 0;
    const last = --this.count;
    const row = this.sink(0, this.values[last] as T, this.priorities[last], this.turns[last]);
    if (this.markers !== undefined) this.markers.follow(0, row, this.markers.take(last));
    this.erase(last);
  }

  /** The row that leaves next. Needs one. */
  private front(): number {
    if (this.vacant === 0) return 0;
    return this.count > 2 && this.precedes(2, 1) ? 2 : 1;
  }

  /** Fills `hole` by putting `row` where it belongs, above or below it. */
  private sift(hole: number, row: number): void {
    const value = this.values[row] as T;
    const priority = this.priorities[row];
    const turn = this.turns[row];
    const rises = hole > 0 && this.precedes(row, (hole - 1) >> 1);
    const target = rises
      ? this.rise(hole, value, priority, turn)
      : this.sink(hole, value, priority, turn);
    this.markers?.follow(hole, target, this.markers.take(row));
  }

  /** Fills `hole` by putting a value where it belongs at or above it. Returns that row. */
  private rise(hole: number, value: T, priority: number, turn: number): number {
    const { values, priorities, turns } = this;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      const above = priorities[parent];
      if (above < priority || (above === priority && turns[parent] < turn)) break;
      values[hole] = values[parent];
      priorities[hole] = above;
      turns[hole] = turns[parent];
      hole = parent;
    }
    this.write(hole, value, priority, turn);
    return hole;
  }

  /** The same, at or below it. Neither four children a row nor going to a leaf first is faster. */
  private sink(hole: number, value: T, priority: number, turn: number): number {
    const { values, priorities, turns, count } = this;
    for (let child = (hole << 1) + 1; child < count; child = (hole << 1) + 1) {
      if (child + 1 < count) {
        // Adding 0 or 1 picks a child without a branch, which the processor would guess wrong half the time.
        const left = priorities[child];
        const right = priorities[child + 1];
        child += left === right ? +(turns[child + 1] < turns[child]) : +(right < left);
      }
      const below = priorities[child];
      if (priority < below || (priority === below && turn < turns[child])) break;
      values[hole] = values[child];
      priorities[hole] = below;
      turns[hole] = turns[child];
      hole = child;
    }
    this.write(hole, value, priority, turn);
    return hole;
  }

  private heapify(): void {
    const { values, priorities, turns, markers } = this;
    for (let row = (this.count >> 1) - 1; row >= 0; row--) {
      const target = this.sink(row, values[row] as T, priorities[row], turns[row]);
      markers?.follow(row, target, markers.take(row));
    }
  }

  private write(row: number, value: T, priority: number, turn: number): void {
    this.values[row] = value;
    this.priorities[row] = priority;
    this.turns[row] = turn;
  }

  /** Returns a new last row, which is yet to be written. */
  private addRow(): number {
    if (this.count === this.values.length) this.grow();
    return this.count++;
  }

  private grow(): void {
    checkRoom(this.count);
    this.values.push(undefined);
    this.priorities.push(0);
    this.turns.push(0);
    this.markers?.grow();
  }

  /** Empties what was the last row. */
  private erase(last: number): void {
    this.values[last] = undefined;
    if (this.markers !== undefined) this.markers.take(last);
    if (isSparse(last, this.values.length)) this.cut(last);
  }

  private cut(length: number): void {
    this.values = this.values.slice(0, length);
    this.priorities = this.priorities.slice(0, length);
    this.turns = this.turns.slice(0, length);
    this.markers?.cut(length);
  }
}

function refuse(priority: unknown): never {
  throw new TypeError(
    `priority() must return a number other than NaN, but returned ${show(priority)}. It is not a comparator: it gets one value, and the lowest number leaves first. For a comparator, or to order by strings, dates or bigints, use the option compare.`,
  );
}
