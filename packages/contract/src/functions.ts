// Functions for any backing. They use only members that every release of the interfaces has had.
import type { Collection, ReadonlyCollection } from './collection';
import { show } from './internal/show';
import type { Queue } from './queue';

/**
 * Removes the next value for as long as `predicate` accepts it, and returns those values in removal
 * order. **The first refused value stays**, unlike in a `drain()` loop that ends with `break`.
 *
 * Each value is removed before the next is tested, so the predicate may read `size`. If it throws, the
 * values that it accepted before are gone.
 *
 * Throws a `TypeError` for a bad argument, or if `predicate` changes which value is next. Nothing more
 * is then removed.
 *
 * Cost: one removal for each value removed.
 *
 * @example
 * removeWhile(timestamps, (time) => time <= cutoff);
 */
export function removeWhile<T>(collection: Collection<T>, predicate: (value: T) => unknown): T[] {
  if (!isMutable(collection)) refuseCollection('removeWhile', collection);
  if (typeof predicate !== 'function') refusePredicate('removeWhile', predicate);
  const queue: Partial<Pick<Queue<T>, 'dequeue'>> & Collection<T> = collection;
  // Most calls remove no value or one. A first `push` would allocate 17 slots, and a literal takes one.
  let removed: T[] | undefined;
  while (collection.size > 0) {
    const value = collection.peek() as T;
    const accepted = predicate(value);
    const next = collection.peek();
    // The last test allows for NaN. It is written out because `Object.is` makes the whole call slower.
    if (collection.size === 0 || (next !== value && (next === next || value === value))) {
      refuseChange();
    }
    if (!accepted) break;
    // Every collection has `drain()`, but a queue can save making that iterator.
    if (typeof queue.dequeue === 'function') queue.dequeue();
    else collection.drain().next();
    if (removed === undefined) removed = [value];
    else removed.push(value);
  }
  return removed ?? [];
}

/**
 * Removes `count` values, or all if there are fewer, and returns them in removal order.
 *
 * Throws a `TypeError` for something that is no collection, and a `RangeError` unless `count` is an
 * integer of at least 0, or `Infinity`.
 *
 * Cost: one removal for each value removed.
 *
 * @example
 * const batch = removeUpTo(lines, 100);
 */
export function removeUpTo<T>(collection: Collection<T>, count: number): T[] {
  if (!isMutable(collection)) refuseCollection('removeUpTo', collection);
  if (count !== Infinity && !(Number.isInteger(count) && count >= 0)) {
    throw new RangeError(
      `removeUpTo() takes an integer of at least 0, or Infinity, but got ${show(count)}.`,
    );
  }
  const removed: T[] = [];
  if (count === 0) return removed;
  for (const value of collection.drain()) if (removed.push(value) === count) break;
  return removed;
}

/**
 * The index, in removal order, of the first value that `predicate` accepts; -1 if there is none.
 *
 * Throws a `TypeError` for a bad argument.
 *
 * Cost: O(index) steps of iteration.
 *
 * @example
 * removeUpTo(openTags, findIndex(openTags, (tag) => tag === name) + 1);
 */
export function findIndex<T>(
  collection: ReadonlyCollection<T>,
  predicate: (value: T) => unknown,
): number {
  if (!isReadable(collection)) refuseCollection('findIndex', collection);
  if (typeof predicate !== 'function') refusePredicate('findIndex', predicate);
  let index = 0;
  for (const value of collection) {
    if (predicate(value)) return index;
    index++;
  }
  return -1;
}

/** An array has no `size`, and a `Set` has no `peek`. */
function isReadable<T>(collection: ReadonlyCollection<T> | undefined): boolean {
  return (
    typeof collection?.peek === 'function' &&
    typeof collection.size === 'number' &&
    typeof collection[Symbol.iterator] === 'function'
  );
}

/** This is kept short, so that V8 has budget left to inline a removal into `removeWhile`. */
function isMutable<T>(collection: Collection<T> | undefined): boolean {
  return typeof collection?.drain === 'function' && typeof collection.peek === 'function';
}

function refuseCollection(name: string, collection: unknown): never {
  const got = Array.isArray(collection) ? 'an array' : show(collection);
  throw new TypeError(`${name}() takes a Collection, such as a stack or a queue, but got ${got}.`);
}

function refusePredicate(name: string, predicate: unknown): never {
  throw new TypeError(`${name}() takes a function as its predicate, but got ${show(predicate)}.`);
}

function refuseChange(): never {
  throw new TypeError('The predicate of removeWhile() must not change which value is next.');
}
