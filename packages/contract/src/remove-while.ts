import { accepts } from '@lifofifo/common';
import { isMutable, refuseCollection, refusePredicate } from './arguments';
import { type Hooks, IS_QUEUE } from './base/hooks';
import type { Collection } from './collection';
import type { Queue } from './queue';
import { afterRemoving } from './removal-error';

type Predicate<T> = (value: T) => unknown;

/**
 * Removes the next value for as long as `predicate` accepts it, and returns the values that it removed,
 * in removal order. **The first refused value stays**, unlike in a `drain()` loop that ends with `break`.
 * Each value is removed before the next is tested, so the predicate may read `size`.
 *
 * Throws a `TypeError` for a bad argument, or if `predicate` returns a promise or changes which value is
 * next. On a backing that returns a copy at each read, only a change of `size` is noticed. Any failure
 * after values were removed is thrown as the `cause` of a `RemovalError` that has them.
 *
 * Cost: one removal for each value removed.
 *
 * @example
 * removeWhile(timestamps, (time) => time <= cutoff);
 */
export function removeWhile<T>(collection: Collection<T>, predicate: (value: T) => unknown): T[] {
  if (!isMutable(collection)) refuseCollection('removeWhile', collection);
  if (typeof predicate !== 'function') refusePredicate('removeWhile', predicate);
  // Every collection has `drain()`, but making that iterator doubles the time on a queue.
  return isQueue(collection)
    ? dequeueWhile(collection, predicate)
    : drainWhile(collection, predicate);
}

function dequeueWhile<T>(queue: Queue<T>, predicate: Predicate<T>): T[] {
  // Most calls remove no value or one. A first `push` would allocate 17 slots, and a literal takes one.
  let removed: T[] | undefined;
  try {
    for (let size: number; (size = sizeIfAccepted(queue, predicate)) > 0;) {
      const value = queue.dequeue() as T;
      if (value === undefined && queue.size === size) break;
      if (removed === undefined) removed = [value];
      else removed.push(value);
    }
  } catch (error) {
    throw afterRemoving(queue, removed ?? [], error);
  }
  return removed ?? [];
}

/** Leaving the `for…of` loop closes the drain, so a user's drain can release what it holds. */
function drainWhile<T>(collection: Collection<T>, predicate: Predicate<T>): T[] {
  const removed: T[] = [];
  if (sizeIfAccepted(collection, predicate) === 0) return removed;
  try {
    for (const value of collection.drain()) {
      removed.push(value);
      if (sizeIfAccepted(collection, predicate) === 0) break;
    }
  } catch (error) {
    throw afterRemoving(collection, removed, error);
  }
  return removed;
}

/** Tests the next value. Returns the size if `predicate` accepts it, and otherwise 0. */
function sizeIfAccepted<T>(collection: Collection<T>, predicate: Predicate<T>): number {
  let { size } = collection;
  if (size === 0) return 0;
  const next = collection.peek() as T;
  const isAccepted = accepts('removeWhile', predicate(next));
  if (collection.size !== size || collection.peek() !== next) {
    size = checkNext(collection, next, size);
  }
  return isAccepted ? size : 0;
}

/** A user's list or stack may have a `dequeue` that means something else, but no `enqueueAll`. */
function isQueue<T>(collection: Collection<T>): collection is Queue<T> {
  const queue = collection as Partial<Queue<T>> & Hooks<T>;
  return (
    queue[IS_QUEUE] ??
    (typeof queue.dequeue === 'function' && typeof queue.enqueueAll === 'function')
  );
}

/**
 * Throws unless `next`, which was peeked at `size`, is still the next value. If two peeks in a row
 * differ, the backing returns copies of this value, and only the size can show a change. Returns the size now.
 */
function checkNext<T>(collection: Collection<T>, next: T, size: number): number {
  if (collection.size > 0) {
    const now = collection.peek();
    if (Object.is(now, next)) return collection.size;
    if (collection.size === size && !Object.is(now, collection.peek())) return collection.size;
  }
  throw new TypeError('The predicate of removeWhile() must not change which value is next.');
}
