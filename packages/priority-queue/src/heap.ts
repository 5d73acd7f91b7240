import type { Marker } from './entry';
import { Rows } from './rows';

/**
 * A binary heap of rows. The children of row i are 2i + 1 and 2i + 2, and neither leaves before it. The
 * loops spell that out, since V8 checks an imported function anew at each call.
 *
 * A step that may throw first finds where a row belongs, which only compares, and then moves rows,
 * which cannot fail. So a comparator that throws, or that reads the queue, meets a heap that is whole.
 */
export abstract class Heap<T> extends Rows<T> {
  get size(): number {
    return this.count;
  }

  /** Whether row `a` leaves before row `b`. */
  abstract precedes(a: number, b: number): boolean;

  /**
   * Puts `row` where it belongs at or below `hole`, among the rows before `end`. Most of a heap's time
   * goes here, so each order has a loop of its own: one through `precedes` takes nearly twice as long.
   */
  protected abstract sink(row: number, hole: number, end: number): void;

  push(value: T, priority: number, turn: number, marker?: Marker<T>): void {
    this.makeRoom();
    const last = this.count;
    this.write(last, value, priority, turn, marker);
    try {
      this.rise(last, last);
    } catch (error) {
      this.erase(last);
      throw error;
    }
    this.count = last + 1;
  }

  /** Needs a row. */
  pop(): T {
    const value = this.values[0] as T;
    this.removeRow(0);
    return value;
  }

  /** Adds a row at the end, out of order. */
  protected append(value: T, priority: number, turn: number): void {
    this.makeRoom();
    this.write(this.count++, value, priority, turn);
  }

  /** Puts all the rows in order, in O(n). */
  protected heapify(): void {
    for (let index = (this.count >> 1) - 1; index >= 0; index--) {
      this.sink(index, index, this.count);
    }
  }

  /** The last row fills its place. */
  protected removeRow(index: number): void {
    const last = this.count - 1;
    if (index < last && !this.rise(last, index)) this.sink(last, index, last);
    this.erase(last);
    this.count = last;
    this.trim();
  }

  /** Removes the rows at some rising indexes, in O(n). */
  protected removeRows(indexes: number[]): void {
    for (const index of indexes.reverse()) {
      this.copyRow(--this.count, index);
      this.erase(this.count);
    }
    this.heapify();
    this.trim();
  }

  protected reorderRow(index: number, priority: number, turn: number): void {
    const oldTurn = this.turns[index];
    this.priorities[index] = priority;
    this.turns[index] = turn;
    try {
      if (!this.rise(index, index)) this.sink(index, index, this.count);
    } catch (error) {
      // Only a comparator throws, and under one the priority has not changed.
      this.turns[index] = oldTurn;
      throw error;
    }
  }

  /** Puts `row` where it belongs above `hole`. False, with nothing moved, if it belongs no higher. */
  private rise(row: number, hole: number): boolean {
    let target = hole;
    while (target > 0 && this.precedes(row, (target - 1) >> 1)) target = (target - 1) >> 1;
    if (target < hole) this.lift(row, hole, target);
    return target < hole;
  }

  /** Puts `row` at `target`. Each row from there down to `hole` moves a level down. */
  private lift(row: number, hole: number, target: number): void {
    const value = this.values[row] as T;
    const priority = this.priorities[row];
    const turn = this.turns[row];
    const marker = this.markers?.[row];
    for (; hole > target; hole = (hole - 1) >> 1) this.copyRow((hole - 1) >> 1, hole);
    this.write(target, value, priority, turn, marker);
  }
}
