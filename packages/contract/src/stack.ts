import type { Collection, ReadonlyCollection } from './collection';

/**
 * The members of `Stack<T>` that change nothing, as `ReadonlySet` has those of `Set`. It is a view, so
 * the owner can still change the values behind it.
 */
export interface ReadonlyStack<T> extends ReadonlyCollection<T> {
  /**
   * The same as `peek()`.
   *
   * Cost: O(1).
   */
  readonly top: T | undefined;

  /**
   * A shallow, independent copy, of the same class. The copy is the caller's, so it can be changed.
   *
   * Cost: O(n).
   */
  clone(): Stack<T>;
}

/** Last in, first out. It is read, and built, top first. */
export interface Stack<T> extends Collection<T>, ReadonlyStack<T> {
  /**
   * Puts each value on top, one after another.
   *
   * Cost: O(1) a value, amortised.
   *
   * @example
   * stack.push(1, 2, 3).pop(); // 3
   */
  push(...values: T[]): this;

  /**
   * Pushes each value of an iterable of any length, so its last ends on top. Given the stack
   * itself, it adds one copy.
   *
   * Throws a `TypeError` if `values` is not iterable. If the iterable throws, the values it gave
   * before stay in.
   *
   * Cost: O(1) a value, amortised.
   */
  pushAll(values: Iterable<T>): this;

  /**
   * Removes and returns the top value; `undefined` when empty.
   *
   * Cost: O(1), amortised.
   */
  pop(): T | undefined;

  /**
   * Pushes the top value again. Does nothing when empty.
   *
   * Cost: O(1), amortised.
   */
  duplicate(): this;

  /**
   * Exchanges the top two values. Does nothing with fewer.
   *
   * Cost: O(1).
   */
  swap(): this;

  /**
   * Turns the stack upside down, in place.
   *
   * Cost: O(n).
   */
  reverse(): this;

  /**
   * Moves the bottom `n` values to the top. `n` wraps around the size; a negative one rotates in
   * the opposite direction.
   *
   * Throws a `RangeError` if `n` is not an integer.
   *
   * Cost: O(size).
   *
   * @example
   * ArrayStack.of(50, 40, 30, 20, 10).rotateLeft(2).toArray(); // [20, 10, 50, 40, 30]
   */
  rotateLeft(n: number): this;

  /**
   * Moves the top `n` values to the bottom. `n` wraps around the size; a negative one rotates in
   * the opposite direction.
   *
   * Throws a `RangeError` if `n` is not an integer.
   *
   * Cost: O(size).
   *
   * @example
   * ArrayStack.of(50, 40, 30, 20, 10).rotateRight(2).toArray(); // [30, 20, 10, 50, 40]
   */
  rotateRight(n: number): this;

  /**
   * A shallow, independent copy, of the same class.
   *
   * Cost: O(n).
   */
  clone(): Stack<T>;
}
