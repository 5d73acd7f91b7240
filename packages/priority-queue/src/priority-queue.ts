import type { Queue } from '@lifofifo/contract';
import {
  BaseQueue,
  checkIterable,
  type Helpers,
  newOfSameClass,
  positionAt,
  removeWhere,
  sameValueZero,
  UNWATCHED,
  Watch,
  type WithHelpers,
} from '@lifofifo/contract/internal';
import { Heap } from './heap';
import { HeapIterator } from './heap-iterator';
import { type PriorityOptions, readOptions, refusePriority } from './options';

/**
 * A queue whose front is the value with the **lowest** priority. Equal priorities leave first in,
 * first out. It is read in removal order, and holds at most 2²⁵ (33,554,432) values.
 *
 * @example
 * new PriorityQueue<Task>({ priority: (task) => task.due });
 */
export class PriorityQueue<T> extends BaseQueue<T> implements Queue<T> {
  readonly #heap = new Heap<T>();
  #priority: PriorityOptions<T>['priority'];
  /** How many values have gone in. It is exact up to 2⁵³: nine years at 30 million a second. */
  #turns = 0;
  #watch: Watch | undefined;

  /** Takes any iterable. Cost: O(n). */
  constructor(options: PriorityOptions<T>, values?: Iterable<T> | null) {
    super();
    this.#priority = readOptions(options, values, arguments.length);
    for (const value of values ?? []) this.#heap.append(value, this.#rank(value), this.#turns++);
    this.#heap.heapify();
  }

  get [Symbol.toStringTag](): string {
    return 'PriorityQueue';
  }

  get size(): number {
    return this.#heap.size;
  }

  /** The priority that the front value had as it went in; `undefined` when empty. Cost: O(1). */
  get frontPriority(): number | undefined {
    return this.#heap.size > 0 ? this.#heap.priorityAt(this.#heap.first) : undefined;
  }

  /**
   * Adds each value, behind those whose priority is the same or lower.
   *
   * Throws a `TypeError` if `priority` returns `NaN`, or anything but a number. That value stays
   * out, as it does if `priority` throws, and those before it stay in.
   *
   * Cost: O(log n) a value, amortised.
   */
  enqueue(...values: T[]): this {
    // With one value the array does not escape, and V8 never allocates it.
    return values.length === 1 ? this.#add(values[0]) : this.#addAll(values);
  }

  /** Enqueues each value of an iterable. Cost: O(log n) a value, amortised. */
  enqueueAll(values: Iterable<T>): this {
    checkIterable('enqueue', values);
    return this.#addAll(values === this ? Array.from(values) : values);
  }

  /** Removes and returns the front value; `undefined` when empty. Cost: O(log n), amortised. */
  dequeue(): T | undefined {
    if (this.#heap.size === 0) return undefined;
    this.#watch?.expire();
    return this.#heap.pop();
  }

  /**
   * Removes the match of `includes` that is nearest the front, and returns whether there was one.
   * To change a value's priority, remove it and enqueue it.
   *
   * Cost: O(n).
   */
  remove(value: T): boolean {
    const index = this.#find(value);
    if (index < 0) return false;
    this.#watch?.expire();
    this.#heap.removeAll([index]);
    return true;
  }

  /**
   * Removes every value that `predicate` accepts, and returns how many. It meets them in no
   * particular order.
   *
   * Throws a `TypeError` if `predicate` is not a function, or if it changes the queue. If it throws,
   * the values that it accepted before are gone.
   *
   * Cost: O(n).
   */
  removeWhere(predicate: (value: T) => unknown): number {
    const watch = this.#watched();
    return removeWhere(this.#heap.settle(), watch, predicate, (indexes) => {
      watch.expire();
      this.#heap.removeAll(indexes);
    });
  }

  peek(): T | undefined {
    return this.#heap.size > 0 ? this.#heap.at(this.#heap.first) : undefined;
  }

  /** Cost: O(k log k) to reach the kth value. To read many, iterate. */
  at(index: number): T | undefined {
    let position = positionAt(index, this.#heap.size);
    if (position < 0) return undefined;
    const iterator = new HeapIterator(this.#heap, UNWATCHED);
    while (position-- > 0) iterator.next();
    return iterator.next().value as T;
  }

  includes(value: T): boolean {
    return this.#find(value) >= 0;
  }

  /** Iterates in removal order, and removes nothing. Cost: O(k log k) for the first k values. */
  values<I = Helpers<T>>(): WithHelpers<T, I>;
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    return new HeapIterator(this.#heap, this.#watched());
  }

  /** The values in removal order. Cost: O(n log n). */
  toArray(): T[] {
    return Array.from(new HeapIterator(this.#heap, UNWATCHED));
  }

  clear(): this {
    if (this.#heap.size > 0) this.#watch?.expire();
    this.#heap.copy(new Heap());
    return this;
  }

  /** Keeps the options and the remembered priorities, and does not call `priority`. Cost: O(n). */
  clone(): this {
    const copy = newOfSameClass(this, { priority: this.#priority });
    copy.#heap.copy(this.#heap);
    copy.#priority = this.#priority;
    copy.#turns = this.#turns;
    return copy;
  }

  #add(value: T): this {
    // First, while the heap is sound: the user's function may throw, or use the queue.
    const priority = this.#rank(value);
    this.#heap.push(value, priority, this.#turns++);
    this.#watch?.expire();
    return this;
  }

  #addAll(values: Iterable<T>): this {
    for (const value of values) this.#add(value);
    return this;
  }

  #rank(value: T): number {
    // Through a variable, so that the function does not get the queue as its `this`.
    const priorityOf = this.#priority;
    const priority = priorityOf(value);
    return typeof priority === 'number' && priority === priority
      ? priority
      : refusePriority(priority);
  }

  /** The index in the heap of the match nearest the front, or -1. */
  #find(value: T): number {
    const heap = this.#heap.settle();
    let found = -1;
    for (let index = 0; index < heap.size; index++) {
      if (sameValueZero(heap.at(index), value) && (found < 0 || heap.precedes(index, found))) {
        found = index;
      }
    }
    return found;
  }

  #watched(): Watch {
    return (this.#watch = Watch.renew(this.#watch));
  }
}
