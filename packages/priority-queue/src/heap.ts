import type { Slots } from '@lifofifo/contract/internal';
import type { Marker, Markers } from './markers';
import type { CompareOptions, PriorityOptions } from './options';

/**
 * A binary heap of rows, in which the row that came first wins a tie. The children of row i are 2i + 1
 * and 2i + 2, and neither leaves before it. The loops spell that out, since V8 checks an imported
 * function anew at each call. Each order has loops of its own: shared ones take nearly twice as long.
 *
 * A change that throws has changed nothing. No slot past the last row holds a value or a marker, so one
 * that has left can be collected.
 */
export interface Heap<T> {
  readonly size: number;
  /** None until the first entry. */
  readonly markers: Markers<T> | undefined;
  /** Above 0 while the user's function runs in the middle of a step, when no change may begin. */
  readonly locks: number;

  peek(): T | undefined;
  frontPriority(): number | undefined;
  /** The values, by row. It comes before any use of a row's number. */
  rows(): Slots<T>;
  /** Whether row `a` leaves before row `b`. */
  precedes(a: number, b: number): boolean;
  newFrontier(): Frontier;

  /** Fills a new heap, in O(n). */
  load(values: Iterable<T>): void;
  push(value: T, marker?: Marker<T>): void;
  /** Needs a row. */
  pop(): T;
  remove(row: number): void;
  /** Takes rising rows. O(n). */
  removeAll(rows: number[]): void;
  /** Ranks a marked value afresh, behind its equals. False if ranking it removed it. */
  update(marker: Marker<T>): boolean;
  /** Ranks every value afresh, in O(n). */
  reorder(): void;
  /** In place, since `priority` may call it in the middle of a `push`. */
  clear(): void;

  options(): PriorityOptions<T> | CompareOptions<T>;
  /** It has no markers. */
  clone(): Heap<T>;
}

/** A heap of another heap's row numbers, which it orders as the rows that they name. */
export interface Frontier {
  readonly rows: Heap<number>;
  add(row: number): void;
}
