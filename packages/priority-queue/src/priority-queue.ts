import {
  checkIterable,
  defineValues,
  type Helpers,
  newOfSameClass,
  READ_VALUES,
  toInteger,
  type WithHelpers,
} from '@lifofifo/common';
import type { Queue } from '@lifofifo/contract';
import { BaseCollection, IS_QUEUE, QueueDrain } from '@lifofifo/contract/base';
import { CompareHeap } from './compare-heap';
import { Entry, type PriorityEntry, refuseEntry } from './entry';
import { Handle } from './handles';
import { type CompareOptions, type OneOption, type PriorityOptions, readOptions } from './options';
import { PriorityHeap } from './priority-heap';
import { HeapStore } from './store';

/**
 * A queue whose front is the value with the **lowest** priority, or the one that `compare` sorts
 * first. Equals leave first in, first out. It is read in removal order, and holds at most 2²⁵
 * (33,554,432) values.
 *
 * If `priority` or `compare` throws, or its result is refused, the queue holds what it held before
 * that step.
 *
 * @example
 * new PriorityQueue<Task>({ priority: (task) => task.due });
 * new PriorityQueue<Point>({ compare: (a, b) => a.x - b.x || a.y - b.y });
 */
export class PriorityQueue<T> extends BaseCollection<T> implements Queue<T> {
  #store: HeapStore<T>;

  /**
   * Takes `priority` or `compare`, and any iterable.
   *
   * Throws a `TypeError` if the options have both as their own functions.
   *
   * Cost: O(n).
   */
  constructor(options: OneOption<T>, values?: Iterable<T> | null);
  /** Takes `priority`, on an object that inherits a `compare` for another use. Cost: O(n). */
  constructor(options: PriorityOptions<T>, values?: Iterable<T> | null);
  constructor(options: PriorityOptions<T> | CompareOptions<T>, values?: Iterable<T> | null) {
    super();
    defineValues(this);
    const order = readOptions(options, values, arguments.length);
    const heap =
      'compare' in order ? new CompareHeap(order.compare) : new PriorityHeap(order.priority);
    this.#store = new HeapStore(heap);
    if (values != null) heap.load(values);
  }

  /** `'PriorityQueue'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'PriorityQueue';
  }

  get size(): number {
    return this.#store.heap.size;
  }

  get front(): T | undefined {
    return this.peek();
  }

  /** The front value's remembered priority; `undefined` when empty, and under `compare`. Cost: O(1). */
  get frontPriority(): number | undefined {
    return this.#store.heap.frontPriority();
  }

  /**
   * Adds each value, behind its equals.
   *
   * Throws a `TypeError` if `priority` returns `NaN`, or either option anything but a number. That
   * value stays out, as it does if the function throws, and those before it stay in.
   *
   * Cost: O(log n) a value, amortised.
   */
  enqueue(...values: T[]): this {
    // With one value the rest array does not escape, so V8 never allocates it.
    if (values.length === 1) this.#store.add(values[0]);
    else this.#store.addAll(values);
    return this;
  }

  /** Enqueues each value of an iterable. Cost: O(log n) a value, amortised. */
  enqueueAll(values: Iterable<T>): this {
    checkIterable('enqueue', values);
    this.#store.addAll(values === this ? Array.from(values) : values);
    return this;
  }

  /** Removes and returns the front value; `undefined` when empty. Cost: O(log n), amortised. */
  dequeue(): T | undefined {
    return this.#store.take();
  }

  /**
   * Removes the match of `includes` that is nearest the front, and returns whether there was one.
   *
   * Cost: O(n) to find it. `removeEntry` need not search.
   */
  remove(value: T): boolean {
    return this.#store.remove(value);
  }

  /**
   * Removes every value that `predicate` accepts, and returns how many. It meets them in no
   * particular order, and removes them only once all are tested.
   *
   * Throws a `TypeError` if `predicate` is not a function, returns a promise, or changes the queue. If
   * it throws or returns a promise, the values that it accepted before are gone.
   *
   * Cost: O(n).
   */
  removeWhere(predicate: (value: T) => unknown): number {
    return this.#store.removeWhere(predicate);
  }

  /**
   * Adds exactly one value, as `enqueue` does, and returns an entry by which to cancel or move it.
   *
   * Cost: O(log n), amortised.
   *
   * @example
   * const timeout = timers.enqueueEntry({ due: 50 });
   * timers.removeEntry(timeout); // true, unless it has fired
   */
  enqueueEntry(value: T): PriorityEntry<T> {
    const handle = new Handle(value);
    this.#store.add(value, handle);
    return new Entry(handle);
  }

  /** Whether `entry` is in this queue now. Cost: O(1). */
  hasEntry(entry: PriorityEntry<T>): boolean {
    const handle = Entry.handleOf<T>(entry);
    return handle !== undefined && this.#store.has(handle);
  }

  /**
   * Removes that very entry, and returns whether it was there.
   *
   * Throws a `TypeError` for something that is not an entry.
   *
   * Cost: O(log n), amortised.
   */
  removeEntry(entry: PriorityEntry<T>): boolean {
    return this.#store.removeByHandle(
      Entry.handleOf<T>(entry) ?? refuseEntry('removeEntry', entry),
    );
  }

  /**
   * Ranks the entry's value again, behind its new equals, and returns whether it was there. The entry
   * stays valid.
   *
   * **Under `compare` it trusts that no other value has changed**, so updating several changed values
   * one by one can give a wrong order. For those, use `reorder()`.
   *
   * Throws a `TypeError` for something that is not an entry. If `priority` or `compare` throws,
   * the entry keeps its old place.
   *
   * Cost: O(log n).
   *
   * @example
   * entry.value.due += 1000;
   * timers.updateEntry(entry);
   */
  updateEntry(entry: PriorityEntry<T>): boolean {
    return this.#store.updateByHandle(
      Entry.handleOf<T>(entry) ?? refuseEntry('updateEntry', entry),
    );
  }

  /**
   * Ranks every value again, after several have changed. Equals keep their order of arrival, and
   * entries stay valid.
   *
   * Throws a `TypeError` if `priority` or `compare` changes the queue. If either throws or its result
   * is refused, the queue is as it was, and the call can be tried again.
   *
   * Cost: O(n).
   *
   * @example
   * for (const job of waiting) job.urgency++;
   * jobs.reorder();
   */
  reorder(): this {
    this.#store.reorder();
    return this;
  }

  peek(): T | undefined {
    return this.#store.heap.peek();
  }

  /**
   * What `toArray().at(index)` would give. Cost: O(k log k) to reach the kth value. To read many,
   * iterate.
   */
  at(index: number): T | undefined {
    return this.#store.at(toInteger(index));
  }

  includes(value: T): boolean {
    return this.#store.includes(value);
  }

  /** Iterates in removal order, and removes nothing. Cost: O(k log k) for the first k values. */
  values<I = Helpers<T>>(): WithHelpers<T, I>;
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    return this.#store.values();
  }

  /**
   * Removes each value as it yields it, those added during the loop too.
   *
   * **The value in hand is already removed**, so a `break` or an error in the loop drops it. The rest
   * stay. To stop before a value, use `removeWhile` from `@lifofifo/contract`.
   *
   * Cost: O(log n) a step, amortised.
   */
  drain<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @remarks This overload lets a subclass return a plain iterator, such as a generator. */
  drain(): IterableIterator<T>;
  drain(): IterableIterator<T> {
    return new QueueDrain(this);
  }

  /** The values in removal order. Cost: O(n log n). */
  toArray(): T[] {
    return this.#store.toArray();
  }

  clear(): this {
    this.#store.clear();
    return this;
  }

  /** Keeps the options and the order, and calls neither function. It has no entries. Cost: O(n). */
  clone(): this {
    const copy = newOfSameClass(this, this.#store.heap.options());
    copy.#store = new HeapStore(this.#store.heap.clone());
    return copy;
  }

  /** @internal */
  [READ_VALUES](): T[] {
    return this.#store.toArray();
  }

  /** @internal */
  override get [IS_QUEUE](): boolean {
    return true;
  }
}

// These inherited members need their own TSDoc. Declaring them here adds no code.
export interface PriorityQueue<T> {
  /**
   * Calls `callback` with each value, in removal order, and with nothing else.
   *
   * Throws a `TypeError` if `callback` is not a function, or if it changes the queue.
   *
   * Cost: O(log n) a step, so O(n log n) in all.
   */
  forEach(callback: (value: T) => void): this;

  /** The same as `toArray()`, for `JSON.stringify`. Cost: O(n log n). */
  toJSON(): T[];
}
