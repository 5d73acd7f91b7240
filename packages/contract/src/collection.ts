/**
 * The members of `Collection<T>` that change nothing, as `ReadonlySet` has those of `Set`. It is a
 * view, so the owner can still change the values behind it.
 */
export interface ReadonlyCollection<T> extends Iterable<T> {
  /**
   * How many values it holds.
   *
   * Cost: O(1).
   */
  readonly size: number;

  /**
   * The same as `size`. A collection has no indexes, so reading one is a `TypeError`: use `at()`.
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
   * Cost: it depends on the backing, and each class states its own.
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
   * A shallow, independent copy, of the same class. The copy is the caller's, so it can be changed.
   *
   * Cost: O(n).
   */
  clone(): Collection<T>;
}

/**
 * What every stack, queue and list has in common.
 *
 * A collection is read in the order its values would be removed: the top of a stack, or the front
 * of a queue, comes first. Our backings store any value as it is, `undefined` included. Another
 * backing may store a copy, or refuse a value.
 */
export interface Collection<T> extends ReadonlyCollection<T> {
  /**
   * Removes each value as it yields it, those added during the loop too.
   *
   * **The value in hand is already removed**, so a `break` or an error in the loop drops it. The rest
   * stay. To stop before a value, use `removeWhile` from `@lifofifo/contract`.
   *
   * Cost: O(1) a step, amortised.
   *
   * @example
   * for (const folder of pending.drain()) pending.enqueueAll(folder.children);
   */
  drain(): IterableIterator<T>;

  /**
   * Removes every value.
   *
   * Cost: O(1); O(n) for `LinkedList`, which releases each node.
   */
  clear(): this;
}
