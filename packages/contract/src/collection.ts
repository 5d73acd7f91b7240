/**
 * What every stack, queue and list has in common.
 *
 * A collection is read in the order its values would be removed: the top of a stack, or the front
 * of a queue, comes first. It stores any value as it is, `undefined` included.
 */
export interface Collection<T> extends Iterable<T> {
  /**
   * How many values it holds.
   *
   * Cost: O(1).
   */
  readonly size: number;

  /**
   * The same as `size`.
   *
   * Cost: O(1).
   */
  readonly length: number;

  /**
   * Whether it holds no value. Unlike `peek()`, this tells an empty collection from a stored
   * `undefined`.
   *
   * Cost: O(1).
   */
  isEmpty(): boolean;

  /**
   * The next value out, left in place; `undefined` when empty.
   *
   * Cost: O(1).
   */
  peek(): T | undefined;

  /**
   * The value that `toArray().at(index)` would give.
   *
   * Cost: O(1) for `0` and `-1`; otherwise at most O(n). Each class states its own.
   *
   * @example
   * ArrayQueue.of('a', 'b', 'c').at(-1); // 'c'
   */
  at(index: number): T | undefined;

  /**
   * Whether it holds `value`. As with `Array#includes`, `NaN` is found and `0` equals `-0`.
   *
   * Cost: O(n).
   */
  includes(value: T): boolean;

  /**
   * Calls `callback` with each value, and with nothing else.
   *
   * Throws a `TypeError` if `callback` is not a function, or if it changes the collection.
   *
   * Cost: O(n).
   */
  forEach(callback: (value: T) => void): this;

  /**
   * Iterates in removal order, and removes nothing.
   *
   * If the collection changes before the iterator has finished, its next step throws a `TypeError`.
   * To change it in a loop, use `drain()` or iterate over `toArray()`.
   *
   * Cost: O(1) a step.
   */
  values(): IterableIterator<T>;

  /**
   * The same as `values()`.
   *
   * Cost: O(1) a step.
   */
  [Symbol.iterator](): IterableIterator<T>;

  /**
   * Removes each value as it yields it, those added during the loop too. `break` leaves the rest
   * in place.
   *
   * Cost: O(1) a step, amortised.
   *
   * @example
   * for (const folder of pending.drain()) pending.enqueueAll(folder.children);
   */
  drain(): IterableIterator<T>;

  /**
   * The values in a new array, in removal order.
   *
   * Cost: O(n).
   */
  toArray(): T[];

  /**
   * The same as `toArray()`, for `JSON.stringify`. A constructor takes the parsed array back.
   *
   * Cost: O(n).
   */
  toJSON(): T[];

  /**
   * Removes every value.
   *
   * Cost: O(1); O(n) for `LinkedList`, which releases each node.
   */
  clear(): this;

  /**
   * A shallow, independent copy, of the same class.
   *
   * Cost: O(n).
   */
  clone(): Collection<T>;
}
