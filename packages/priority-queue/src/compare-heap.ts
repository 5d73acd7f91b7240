import { show, type Slots } from '@lifofifo/contract/internal';
import { checkRoom, isSparse } from './capacity';
import type { Frontier, Heap } from './heap';
import { type Marker, Markers } from './markers';
import type { CompareOptions } from './options';

/**
 * The values of this many rows tend to be in the processor's cache, and there adding 0 or 1 picks a child
 * fastest. Below them a branch is faster, as the processor fetches the next values while it guesses.
 */
const CACHED_ROWS = 1024;

/**
 * Orders values by asking the user's comparator each time.
 *
 *   values   [ a  c  b  d | . . ]
 *   turns    [ 3  0  1  2 | . . ]     the order of arrival
 *                           ↑ count
 *
 * Its trick: a step first finds where a value belongs, which only compares, and then moves rows, which
 * cannot fail. So a comparator that throws, or that reads the queue, meets a heap that is whole. The
 * root is never left vacant: filling it late would compare values that the user has changed meanwhile.
 */
export class CompareHeap<T> implements Heap<T> {
  // Eight rows keep a busy pair under 400 bytes. Starting with fractions makes V8 store them unboxed.
  private values: Slots<T> = [
    undefined,
    undefined,
    undefined,
    undefined,
    undefined,
    undefined,
    undefined,
    undefined,
  ];
  private turns = [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5];
  markers: Markers<T> | undefined = undefined;
  private count = 0;
  private nextTurn = 0;
  /** How many calls of the comparator are under way. */
  locks = 0;
  private readonly compare: CompareOptions<T>['compare'];

  constructor(compare: CompareOptions<T>['compare']) {
    this.compare = compare;
  }

  get size(): number {
    return this.count;
  }

  push(value: T, marker?: Marker<T>): void {
    const turn = this.nextTurn++;
    const target = this.placeAbove(this.count, value, turn);
    if (marker !== undefined) this.markers ??= new Markers(this.values);
    const hole = this.addRow();
    this.rise(hole, target, value, turn);
    if (this.markers !== undefined) this.markers.follow(hole, target, marker);
  }

  pop(): T {
    const value = this.values[0] as T;
    this.remove(0);
    return value;
  }

  peek(): T | undefined {
    return this.count > 0 ? this.values[0] : undefined;
  }

  frontPriority(): undefined {
    return undefined;
  }

  rows(): Slots<T> {
    return this.values;
  }

  precedes(a: number, b: number): boolean {
    // Through a variable, so that the function does not get the heap as its `this`.
    const { values, turns, compare } = this;
    this.locks++;
    try {
      return isEarlier(compare(values[a] as T, values[b] as T), turns[a], turns, b);
    } finally {
      this.locks--;
    }
  }

  newFrontier(): Frontier {
    const rows = new CompareHeap<number>((a, b) => (this.precedes(a, b) ? -1 : 1));
    return { rows, add: (row) => rows.push(row) };
  }

  load(values: Iterable<T>): void {
    for (const value of values) this.write(this.addRow(), value, this.nextTurn++);
    this.heapify();
  }

  /** The last row fills its place. */
  remove(row: number): void {
    const last = this.count - 1;
    if (row < last) this.sift(row, last, this.turns[last], last);
    this.dropLast();
  }

  removeAll(rows: number[]): void {
    this.allOrNothing(() => {
      for (const row of rows.reverse()) {
        const last = this.count - 1;
        this.write(row, this.values[last] as T, this.turns[last]);
        this.markers?.set(row, this.markers.take(last));
        this.dropLast();
      }
      this.heapify();
    });
  }

  update({ row }: Marker<T>): boolean {
    this.sift(row, row, this.nextTurn++, this.count);
    return true;
  }

  reorder(): void {
    this.allOrNothing(() => this.heapify());
  }

  clear(): void {
    Object.assign(this, new CompareHeap(this.compare));
  }

  options(): CompareOptions<T> {
    return { compare: this.compare };
  }

  clone(): Heap<T> {
    const copy = new CompareHeap(this.compare);
    copy.values = this.values.slice();
    copy.turns = this.turns.slice();
    copy.count = this.count;
    copy.nextTurn = this.nextTurn;
    return copy;
  }

  /** Fills `hole` by putting the value of `row` where it belongs, among the rows before `end`. */
  private sift(hole: number, row: number, turn: number, end: number): void {
    const value = this.values[row] as T;
    let target = hole > 0 ? this.placeAbove(hole, value, turn) : hole;
    if (target === hole) target = this.placeBelow(hole, value, turn, end, row > hole);
    if (target === row) return void (this.turns[row] = turn);
    if (target < hole) this.rise(hole, target, value, turn);
    else this.sink(hole, target, value, turn);
    if (this.markers !== undefined) this.markers.follow(hole, target, this.markers.take(row));
  }

  private placeAbove(hole: number, value: T, turn: number): number {
    const { values, turns, compare } = this;
    this.locks++;
    try {
      while (hole > 0) {
        const parent = (hole - 1) >> 1;
        if (!isEarlier(compare(value, values[parent] as T), turn, turns, parent)) break;
        hole = parent;
      }
      return hole;
    } finally {
      this.locks--;
    }
  }

  /**
   * A value that `wasLeaf` most likely belongs low. So for that, this goes down to a leaf and climbs
   * back, which asks once a level and not twice.
   */
  private placeBelow(hole: number, value: T, turn: number, end: number, wasLeaf: boolean): number {
    const { values, turns, compare } = this;
    let row = hole;
    this.locks++;
    try {
      for (let child = (row << 1) + 1; child < end; child = (row << 1) + 1) {
        if (child + 1 < end) {
          const order = compare(values[child + 1] as T, values[child] as T);
          if (typeof order !== 'number') refuse(order);
          if (order === 0 || order !== order) child += +(turns[child + 1] < turns[child]);
          else if (child < CACHED_ROWS) child += +(order < 0);
          else if (order < 0) child++;
        }
        if (!wasLeaf && isEarlier(compare(value, values[child] as T), turn, turns, child)) break;
        row = child;
      }
      while (
        wasLeaf &&
        row > hole &&
        isEarlier(compare(value, values[row] as T), turn, turns, row)
      ) {
        row = (row - 1) >> 1;
      }
      return row;
    } finally {
      this.locks--;
    }
  }

  /** Puts a value at `target`. Each row from there down to `hole` moves a level down. */
  private rise(hole: number, target: number, value: T, turn: number): void {
    const { values, turns } = this;
    for (; hole > target; hole = (hole - 1) >> 1) {
      values[hole] = values[(hole - 1) >> 1];
      turns[hole] = turns[(hole - 1) >> 1];
    }
    this.write(target, value, turn);
  }

  /** Puts a value at `target`. Each row from there up to `hole` hands its place to the one from below. */
  private sink(hole: number, target: number, value: T, turn: number): void {
    const { values, turns } = this;
    for (; target >= hole; target = (target - 1) >> 1) {
      const displacedValue = values[target] as T;
      const displacedTurn = turns[target];
      values[target] = value;
      turns[target] = turn;
      value = displacedValue;
      turn = displacedTurn;
    }
  }

  private heapify(): void {
    const { values, turns, markers, count } = this;
    for (let row = (count >> 1) - 1; row >= 0; row--) {
      const target = this.placeBelow(row, values[row] as T, turns[row], count, false);
      this.sink(row, target, values[row] as T, turns[row]);
      markers?.follow(row, target, markers.take(row));
    }
  }

  /** For the changes that compare again after they have moved rows. */
  private allOrNothing(change: () => void): void {
    const saved = { values: this.values.slice(), turns: this.turns.slice(), count: this.count };
    const restoreMarkers = this.markers?.save();
    try {
      change();
    } catch (error) {
      Object.assign(this, saved);
      restoreMarkers?.();
      throw error;
    }
  }

  private write(row: number, value: T, turn: number): void {
    this.values[row] = value;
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
    this.turns.push(0);
    this.markers?.grow();
  }

  private dropLast(): void {
    const last = --this.count;
    this.values[last] = undefined;
    if (this.markers !== undefined) this.markers.take(last);
    if (isSparse(last, this.values.length)) this.cut(last);
  }

  private cut(length: number): void {
    this.values = this.values.slice(0, length);
    this.turns = this.turns.slice(0, length);
    this.markers?.cut(length);
  }
}

/** Whether a value with `turn` leaves before `row`, given what the comparator said of them. `NaN` is a tie. */
const isEarlier = (order: number, turn: number, turns: number[], row: number): boolean => {
  if (typeof order !== 'number') refuse(order);
  return order < 0 || (!(order > 0) && turn < turns[row]);
};

function refuse(order: unknown): never {
  throw new TypeError(
    `compare() must return a number, but returned ${show(order)}. As for Array#sort, a negative one puts its first argument first.`,
  );
}
