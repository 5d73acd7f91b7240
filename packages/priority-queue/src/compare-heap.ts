import { type Slots } from '@lifofifo/common';
import { checkRoom, isSparse } from './capacity';
import type { Frontier, Heap } from './heap';
import { type Handle, Handles } from './handles';
import type { CompareOptions } from './options';
import { checkedOrder, orderOf } from './order';

/**
 * About this many values at the top of the heap stay in the processor's cache, and there a
 * branch-free choice of child is fastest. Further down a branch is faster, as the processor
 * prefetches while it guesses.
 */
const CACHED_ELEMENTS = 1024;

/**
 * Orders values by asking the user's comparator each time.
 *
 *   values      [ a  c  b  d | . . ]
 *   sequences   [ 3  0  1  2 | . . ]     the order of arrival
 *                              ↑ count
 *
 * An operation on one value has two phases. It first finds where the value belongs, which only
 * compares, and then moves elements, which cannot fail. So a comparator that throws leaves the heap
 * intact. `removeAll` and `reorder` compare between moves: they restore a copy after an error, and
 * a comparator that reads the queue meanwhile sees it half ordered.
 *
 * A pop is never deferred, since completing it late would compare values that the user may have
 * changed.
 */
export class CompareHeap<T> implements Heap<T> {
  // An initial capacity of 8 keeps a two-value queue under 400 bytes. Starting with fractions makes V8
  // store the sequence numbers unboxed.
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
  private sequences = [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5];
  handles: Handles<T> | undefined = undefined;
  private count = 0;
  private nextSequence = 0;
  /** How many calls of the comparator are under way. */
  locks = 0;
  private readonly compare: CompareOptions<T>['compare'];

  constructor(compare: CompareOptions<T>['compare']) {
    this.compare = compare;
  }

  get size(): number {
    return this.count;
  }

  push(value: T, handle?: Handle<T>): void {
    const sequence = this.nextSequence++;
    const target = this.findAbove(this.count, value, sequence);
    if (handle !== undefined) this.handles ??= new Handles(this.values);
    const hole = this.addSlot();
    this.siftUp(hole, target, value, sequence);
    if (this.handles !== undefined) this.handles.follow(hole, target, handle);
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

  completePop(): Slots<T> {
    return this.values;
  }

  precedes(a: number, b: number): boolean {
    const { values, sequences, compare } = this;
    this.locks++;
    try {
      // An iterator's frontier calls this from inside `orderOf`, and V8 does not inline a function into itself.
      const x = values[a] as T;
      const y = values[b] as T;
      return isEarlier(checkedOrder(compare(x, y), compare, x, y), sequences[a], sequences, b);
    } finally {
      this.locks--;
    }
  }

  newFrontier(): Frontier {
    const indexes = new CompareHeap<number>((a, b) => (this.precedes(a, b) ? -1 : 1));
    return { indexes, add: (index) => indexes.push(index) };
  }

  load(values: Iterable<T>): void {
    for (const value of values) this.write(this.addSlot(), value, this.nextSequence++);
    this.heapify();
  }

  /** The last element fills the gap. */
  remove(index: number): void {
    const last = this.count - 1;
    if (index < last) this.sift(index, last, this.sequences[last], last);
    this.dropLast();
  }

  removeAll(indexes: number[]): void {
    this.allOrNothing(() => {
      for (const index of indexes.reverse()) {
        const last = this.count - 1;
        this.write(index, this.values[last] as T, this.sequences[last]);
        this.handles?.set(index, this.handles.take(last));
        this.dropLast();
      }
      this.heapify();
    });
  }

  update({ index }: Handle<T>): boolean {
    this.sift(index, index, this.nextSequence++, this.count);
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
    copy.sequences = this.sequences.slice();
    copy.count = this.count;
    copy.nextSequence = this.nextSequence;
    return copy;
  }

  /**
   * Fills `hole` by moving the element at `index` to where it belongs, among the elements before
   * `end`.
   */
  private sift(hole: number, index: number, sequence: number, end: number): void {
    const value = this.values[index] as T;
    let target = hole > 0 ? this.findAbove(hole, value, sequence) : hole;
    if (target === hole) target = this.findBelow(hole, value, sequence, end, index > hole);
    if (target === index) return void (this.sequences[index] = sequence);
    if (target < hole) this.siftUp(hole, target, value, sequence);
    else this.siftDown(hole, target, value, sequence);
    if (this.handles !== undefined) this.handles.follow(hole, target, this.handles.take(index));
  }

  /** Finds the index at or above `hole` where a value belongs. */
  private findAbove(hole: number, value: T, sequence: number): number {
    const { values, sequences, compare } = this;
    this.locks++;
    try {
      while (hole > 0) {
        const parent = (hole - 1) >> 1;
        if (!isEarlier(orderOf(compare, value, values[parent] as T), sequence, sequences, parent)) {
          break;
        }
        hole = parent;
      }
      return hole;
    } finally {
      this.locks--;
    }
  }

  /**
   * Finds the index at or below `hole` where a value belongs. One that `wasLeaf` probably belongs
   * near the bottom, so it gets the bottom-up search: down to a leaf and back up, with one
   * comparison a level, not two.
   */
  private findBelow(
    hole: number,
    value: T,
    sequence: number,
    end: number,
    wasLeaf: boolean,
  ): number {
    const { values, sequences, compare } = this;
    let index = hole;
    this.locks++;
    try {
      for (let child = (index << 1) + 1; child < end; child = (index << 1) + 1) {
        if (child + 1 < end) {
          const order = orderOf(compare, values[child + 1] as T, values[child] as T);
          if (order === 0) child += +(sequences[child + 1] < sequences[child]);
          else if (child < CACHED_ELEMENTS) child += +(order < 0);
          else if (order < 0) child++;
        }
        if (
          !wasLeaf &&
          isEarlier(orderOf(compare, value, values[child] as T), sequence, sequences, child)
        ) {
          break;
        }
        index = child;
      }
      while (
        wasLeaf &&
        index > hole &&
        isEarlier(orderOf(compare, value, values[index] as T), sequence, sequences, index)
      ) {
        index = (index - 1) >> 1;
      }
      return index;
    } finally {
      this.locks--;
    }
  }

  /** Puts a value at `target`. Each element on the path from there to `hole` moves one level down. */
  private siftUp(hole: number, target: number, value: T, sequence: number): void {
    const { values, sequences } = this;
    for (; hole > target; hole = (hole - 1) >> 1) {
      values[hole] = values[(hole - 1) >> 1];
      sequences[hole] = sequences[(hole - 1) >> 1];
    }
    this.write(target, value, sequence);
  }

  /** Puts a value at `target`. Each element on the path from there to `hole` moves one level up. */
  private siftDown(hole: number, target: number, value: T, sequence: number): void {
    const { values, sequences } = this;
    for (; target >= hole; target = (target - 1) >> 1) {
      const displacedValue = values[target] as T;
      const displacedSequence = sequences[target];
      values[target] = value;
      sequences[target] = sequence;
      value = displacedValue;
      sequence = displacedSequence;
    }
  }

  private heapify(): void {
    const { values, sequences, handles, count } = this;
    for (let index = (count >> 1) - 1; index >= 0; index--) {
      const target = this.findBelow(index, values[index] as T, sequences[index], count, false);
      this.siftDown(index, target, values[index] as T, sequences[index]);
      handles?.follow(index, target, handles.take(index));
    }
  }

  /**
   * Undoes a change if it throws. This is for the changes that compare again after they have moved
   * elements.
   */
  private allOrNothing(change: () => void): void {
    const saved = {
      values: this.values.slice(),
      sequences: this.sequences.slice(),
      count: this.count,
    };
    const restoreHandles = this.handles?.save();
    try {
      change();
    } catch (error) {
      Object.assign(this, saved);
      restoreHandles?.();
      throw error;
    }
  }

  private write(index: number, value: T, sequence: number): void {
    this.values[index] = value;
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
    this.sequences.push(0);
    this.handles?.grow();
  }

  private dropLast(): void {
    const last = --this.count;
    this.values[last] = undefined;
    if (this.handles !== undefined) this.handles.take(last);
    if (isSparse(last, this.values.length)) this.truncate(last);
  }

  private truncate(length: number): void {
    this.values = this.values.slice(0, length);
    this.sequences = this.sequences.slice(0, length);
    this.handles?.truncate(length);
  }
}

/** Whether a value with this sequence number leaves before the one at `index`, given their order. */
const isEarlier = (order: number, sequence: number, sequences: number[], index: number): boolean =>
  order < 0 || (order === 0 && sequence < sequences[index]);
