import type { Queue, ReadonlyQueue } from './queue';

/**
 * The members of `Deque<T>` that change nothing, as `ReadonlySet` has those of `Set`. It is a view, so
 * the owner can still change the values behind it.
 */
export interface ReadonlyDeque<T> extends ReadonlyQueue<T> {
  /**
   * The last value; `undefined` when empty.
   *
   * Cost: O(1).
   */
  readonly back: T | undefined;

  /**
   * The index of the first match that `includes` would find, or -1.
   *
   * Cost: O(n).
   */
  indexOf(value: T): number;

  /**
   * What `toArray().slice(start, end)` would give.
   *
   * Cost: O(values returned).
   */
  slice(start?: number, end?: number): T[];

  /**
   * Iterates back first, and fails on a change as `values()` does.
   *
   * Cost: O(1) a step.
   */
  reversed(): IterableIterator<T>;

  /**
   * A shallow, independent copy, of the same class. The copy is the caller's, so it can be changed.
   *
   * Cost: O(n).
   */
  clone(): Deque<T>;
}

/**
 * A queue that is open at both ends and by index. It is read, and built, front first.
 *
 * It has no `push`, `pop`, `shift` or `unshift`: `Stack<T>` and `Array` disagree about which end
 * those mean.
 */
export interface Deque<T> extends Queue<T>, ReadonlyDeque<T> {
  /**
   * Adds exactly one value before the front.
   *
   * Cost: O(1), amortised.
   */
  pushFront(value: T): this;

  /**
   * Adds exactly one value after the back, so `array.forEach(deque.pushBack, deque)` works.
   *
   * Cost: O(1), amortised.
   */
  pushBack(value: T): this;

  /**
   * Removes and returns the front value, as `dequeue()` does; `undefined` when empty.
   *
   * Cost: O(1), amortised.
   */
  popFront(): T | undefined;

  /**
   * Removes and returns the back value; `undefined` when empty.
   *
   * Cost: O(1), amortised.
   */
  popBack(): T | undefined;

  /**
   * The value that `toArray().at(index)` would give.
   *
   * Cost: O(1), in any order.
   */
  at(index: number): T | undefined;

  /**
   * Replaces the value at `index`; a negative one counts from the back. This is not a change for
   * iterators, which see the new value.
   *
   * Throws a `RangeError` if `index` is not an integer, or is outside the deque.
   *
   * Cost: O(1).
   */
  set(index: number, value: T): this;

  /**
   * Removes and returns the value at `index`; a negative one counts from the back. Outside the
   * deque it gives `undefined`, and changes nothing.
   *
   * Throws a `RangeError` if `index` is not an integer.
   *
   * Cost: O(distance to the nearer end).
   */
  removeAt(index: number): T | undefined;

  /**
   * Removes the first match that `includes` would find, and returns whether it did.
   *
   * Cost: O(n).
   */
  remove(value: T): boolean;

  /**
   * Removes every value that `predicate` accepts, and returns how many. Our deques remove them only
   * once all are tested, so a predicate that reads the deque sees it unchanged.
   *
   * Throws a `TypeError` if `predicate` is not a function, returns a promise, or changes the deque. If
   * it throws or returns a promise, the values that it accepted before are gone, and the rest are in order.
   *
   * Cost: O(n), with one call for each value.
   */
  removeWhere(predicate: (value: T) => unknown): number;

  /**
   * Removes and inserts values as `Array#splice` does, and returns those removed.
   *
   * Cost: O(distance to the nearer end + values removed and inserted).
   *
   * @example
   * const batch = deque.splice(0, 100); // takes a batch
   * deque.splice(0, 0, ...batch); // puts it back, if it is short enough to spread
   */
  splice(start: number, deleteCount?: number, ...values: T[]): T[];

  /**
   * Moves the first `n` values to the back. `n` wraps around the size; a negative one rotates in
   * the opposite direction.
   *
   * Throws a `RangeError` if `n` is not an integer.
   *
   * Cost: O(the shorter way round).
   */
  rotate(n: number): this;

  /**
   * Reverses the deque in place.
   *
   * Cost: O(n).
   */
  reverse(): this;

  /**
   * A shallow, independent copy, of the same class.
   *
   * Cost: O(n).
   */
  clone(): Deque<T>;
}
