import type { Collection, ReadonlyCollection } from './collection';

/**
 * The members of `Queue<T>` that change nothing, as `ReadonlySet` has those of `Set`. It is a view, so
 * the owner can still change the values behind it.
 *
 * @example
 * const [toasts, setToasts] = useState<ReadonlyQueue<Toast>>(new ArrayQueue());
 * setToasts((old) => old.clone().enqueue(toast));
 */
export interface ReadonlyQueue<T> extends ReadonlyCollection<T> {
  /**
   * The same as `peek()`.
   *
   * Cost: O(1).
   */
  readonly front: T | undefined;

  /**
   * A shallow, independent copy, of the same class. The copy is the caller's, so it can be changed.
   *
   * Cost: O(n).
   */
  clone(): Queue<T>;
}

/**
 * A collection whose values leave by the front. It is read, and built, front first.
 *
 * The backing decides the order. The plain queues are first in, first out, and the costs given here are
 * theirs. A `PriorityQueue` puts the lowest priority first, and an evicting queue drops its front. So on
 * those two, adding a value can change the front.
 */
export interface Queue<T> extends Collection<T>, ReadonlyQueue<T> {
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
