import type { Slots } from '@lifofifo/common';
import type { Handle, Handles } from './handles';
import type { CompareOptions, PriorityOptions } from './options';

/**
 * A stable binary min-heap in parallel arrays. Each value has a sequence number, its order of
 * arrival, which breaks ties. The children of index i are 2i + 1 and 2i + 2, and neither leaves
 * before their parent.
 *
 * The loops spell out that arithmetic, because V8 checks an imported function at each call. Each
 * kind of order has its own loops, because shared ones take nearly twice as long.
 *
 * A change that throws has changed nothing. No slot past the last element holds a value or a
 * handle, so a value that has left can be collected.
 */
export interface Heap<T> {
  readonly size: number;
  /** Undefined until the first entry is made. */
  readonly handles: Handles<T> | undefined;
  /** Above 0 while the user's function runs in the middle of an operation. No change may begin then. */
  locks: number;

  peek(): T | undefined;
  frontPriority(): number | undefined;
  /**
   * Returns the array of values, with no gap in it. A `pop` may have left the root vacant, to be filled by
   * the next `push`. This fills it now, which moves values, so call it before reading any index.
   */
  completePop(): Slots<T>;
  /** Whether the value at index `a` leaves before the value at index `b`. */
  precedes(a: number, b: number): boolean;
  newFrontier(): Frontier;

  /** Fills a new heap by Floyd's method, in O(n). */
  load(values: Iterable<T>): void;
  push(value: T, handle?: Handle<T>): void;
  /** The heap must not be empty. */
  pop(): T;
  remove(index: number): void;
  /** The indexes must be ascending. O(n). */
  removeAll(indexes: number[]): void;
  /**
   * Ranks a handle's value again, behind its equals. Returns false if `priority` removed it
   * meanwhile.
   */
  update(handle: Handle<T>): boolean;
  /** Ranks every value again, in O(n). */
  reorder(): void;
  /** Empties this same object, since `priority` may call it in the middle of a `push`. */
  clear(): void;

  options(): PriorityOptions<T> | CompareOptions<T>;
  /** The copy has no handles. */
  clone(): Heap<T>;
}

/**
 * A heap of indexes into another heap. It orders them as that heap orders the values at those
 * indexes.
 */
export interface Frontier {
  readonly indexes: Heap<number>;
  add(index: number): void;
}
