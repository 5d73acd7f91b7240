import type { Collection } from './collection';

/**
 * First in, first out. It is read, and built, front first.
 *
 * The order and the costs given here are those of the plain queues. A `PriorityQueue` has the same
 * members, but its front is the value with the lowest priority, and it states its own costs.
 */
export interface Queue<T> extends Collection<T> {
  /**
   * The same as `peek()`.
   *
   * Cost: O(1).
   */
  readonly front: T | undefined;

  /**
   * Adds each value at the back, one after another.
   *
   * Cost: O(1) a value, amortised.
   *
   * @example
   * queue.enqueue(1, 2, 3).dequeue(); // 1
   */
  enqueue(...values: T[]): this;

  /**
   * Enqueues each value of an iterable of any length. Given the queue itself, it adds one copy.
   *
   * Throws a `TypeError` if `values` is not iterable. If the iterable throws, the values it gave
   * before stay in.
   *
   * Cost: O(1) a value, amortised.
   */
  enqueueAll(values: Iterable<T>): this;

  /**
   * Removes and returns the front value; `undefined` when empty.
   *
   * Cost: O(1), amortised.
   */
  dequeue(): T | undefined;

  /**
   * A shallow, independent copy, of the same class.
   *
   * Cost: O(n).
   */
  clone(): Queue<T>;
}
