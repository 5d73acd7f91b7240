/**
 * What a store must do. A store is the object behind a backing that knows where each value lives. Its
 * front is the end that values leave by, so the front of a stack is its top, and index 0 is the front.
 *
 * A store trusts its arguments, which the base classes have checked. Each change expires its iterators.
 */
export interface Store<T> {
  readonly size: number;
  /** This and `popFront` give `undefined` when it is empty. */
  peek(): T | undefined;
  popFront(): T | undefined;
  /** Takes any index, as `Array#at` does. It must have no side effect, since a debugger calls it. */
  at(index: number): T | undefined;
  includes(value: T): boolean;
  values(): IterableIterator<T>;
  toArray(): T[];
  clear(): void;
  /** Fills a new store, front first. */
  load(values: Iterable<T>): void;
  /** Becomes a copy of another store of its class. */
  copy(other: this): void;
}

export interface QueueStore<T> extends Store<T> {
  pushBack(value: T): void;
  /** Adds one value after another. `areArguments` tells that they are the array of a call's arguments. */
  pushBackAll(values: Iterable<T>, areArguments?: boolean): void;
}

export interface StackStore<T> extends Store<T> {
  pushFront(value: T): void;
  /** Adds one value after another, as `pushBackAll` does, so the last ends at the front. */
  pushFrontAll(values: Iterable<T>, areArguments?: boolean): void;
  /** Reverses the first `count` values. Needs `count ≤ size`. */
  reverse(count: number): void;
  /** Moves the first `count` values to the back. Needs `count < size`, or 0. */
  rotate(count: number): void;
}
