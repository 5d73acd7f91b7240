import { MAX_FAST_LENGTH, newArray, show } from '@lifofifo/common';
import { isMutable, refuseCollection } from './arguments';
import { type Hooks, REMOVE_UP_TO } from './base/hooks';
import type { Collection } from './collection';
import { afterRemoving } from './removal-error';

/**
 * Removes `count` values, or all if there are fewer, and returns them in removal order: **top first**
 * for a stack, so an operator's right operand comes before its left.
 *
 * Throws a `TypeError` for something that is no collection. Throws a `RangeError`, and removes nothing,
 * unless `count` is an integer of at least 0 or `Infinity`, or if no array can hold the values. If the
 * backing throws after values were removed, it throws a `RemovalError` that has them.
 *
 * Cost: one removal for each value removed. The array and bounded classes move whole segments.
 *
 * @example
 * const batch = removeUpTo(lines, 100);
 */
export function removeUpTo<T>(collection: Collection<T>, count: number): T[] {
  if (!isMutable(collection)) refuseCollection('removeUpTo', collection);
  if (!(Number.isInteger(count) && count >= 0) && count !== Infinity) refuseCount(count);
  if (count === 0) return [];
  return (collection as Hooks<T>)[REMOVE_UP_TO]?.(count) ?? drainUpTo(collection, count);
}

function drainUpTo<T>(collection: Collection<T>, count: number): T[] {
  // V8 aborts the process if a growing array passes its limit. So a very long result is made before any
  // value is removed. A user's `size` may be slow, and is not read for a batch that must be short.
  const expected = count > MAX_FAST_LENGTH ? Math.min(count, collection.size) : 0;
  const removed = expected > MAX_FAST_LENGTH ? newArray<T>(expected) : [];
  let length = 0;
  try {
    for (const value of collection.drain()) {
      removed[length++] = value;
      if (length === count) break;
    }
  } catch (error) {
    throw afterRemoving(collection, removed.slice(0, length), error);
  }
  return length < removed.length ? removed.slice(0, length) : removed;
}

function refuseCount(count: unknown): never {
  throw new RangeError(
    `removeUpTo() takes an integer of at least 0, or Infinity, but got ${show(count)}.`,
  );
}
