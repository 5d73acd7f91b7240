import { accepts } from '@lifofifo/common';
import { isReadable, refuseCollection, refusePredicate } from './arguments';
import type { ReadonlyCollection } from './collection';

/**
 * The index, in removal order, of the first value that `predicate` accepts; -1 if there is none.
 *
 * Throws a `TypeError` for a bad argument, or if `predicate` returns a promise. If it changes the
 * collection, the next step of iteration throws one too, but there is no step after the call that accepts.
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
    if (accepts('findIndex', predicate(value))) return index;
    index++;
  }
  return -1;
}
