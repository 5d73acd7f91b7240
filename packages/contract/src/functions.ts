import { show } from '@lifofifo/common';
import type { Collection, ReadonlyCollection } from './collection';
import { FIRST_CAPACITY, grow, MAX_CAPACITY } from './grow';
import type { Queue } from './queue';

/**
 * Removes the next value for as long as `predicate` accepts it, and returns the values that it removed,
 * in removal order. **The first refused value stays**, unlike in a `drain()` loop that ends with `break`.
 *
 * Each value is removed before the next is tested, so the predicate may read `size`. **An async
 * predicate accepts every value**, as in `Array#filter`, since its promise is truthy.
 *
 * Throws a `TypeError` for a bad argument, or if `predicate` changes which value is next. On a backing
 * that returns a copy at each read, only a change of `size` is noticed.
 *
 * If the predicate or the backing throws after values were removed, they are in the error's
 * non-enumerable `removed`. **Delete `removed` once you have handled it**: a shared error, such as a
 * signal's reason, keeps it through a later call that removes nothing. **A primitive, a frozen
 * error, or one with an enumerable `removed` of its own cannot carry the values.**
 *
 * Cost: one removal for each value removed.
 *
 * @example
 * removeWhile(timestamps, (time) => time <= cutoff);
 */
export function removeWhile<T>(collection: Collection<T>, predicate: (value: T) => unknown): T[] {
  // Keep this function short. With 20 more bytes of bytecode, V8 stops inlining all that the benchmark's
  // rate limiter calls, and that takes half as long again.
  if (!isMutable(collection) || typeof predicate !== 'function') {
    refuseEither(collection, predicate);
  }
  // Most calls remove no value or one. A first `push` would allocate 17 slots, and a literal takes one.
  let removed: T[] | undefined;
  let drain: Iterator<T> | undefined;
  try {
    for (let size: number; (size = collection.size) > 0;) {
      const next = collection.peek() as T;
      const accepted = predicate(next);
      if (collection.size !== size || collection.peek() !== next) {
        size = checkNext(collection, next, size);
      }
      if (!accepted) break;
      let value: T;
      // Every collection has `drain()`, but making that iterator doubles the time on a queue.
      if (isQueue(collection)) {
        value = collection.dequeue() as T;
        if (value === undefined && collection.size === size) break;
      } else {
        // As in `for…of`, a drain that has thrown or finished is not closed.
        const open: Iterator<T> = drain ?? collection.drain();
        drain = undefined;
        const step = open.next();
        if (step.done) break;
        drain = open;
        value = step.value;
      }
      if (removed === undefined) removed = [value];
      else removed.push(value);
    }
  } catch (error) {
    throw withRemoved(closeAfter(error, drain), removed);
  }
  if (drain !== undefined) close(drain, removed);
  return removed ?? [];
}

/**
 * Removes `count` values, or all if there are fewer, and returns them in removal order: **top first**
 * for a stack, so an operator's right operand comes before its left.
 *
 * Throws a `TypeError` for something that is no collection, and a `RangeError` unless `count` is an
 * integer of at least 0, or `Infinity`.
 *
 * If the backing throws after values were removed, they are in the error's non-enumerable `removed`.
 * **Delete `removed` once you have handled it**: a shared error keeps it through a later call that
 * removes nothing. **A primitive, a frozen error, or one with an enumerable `removed` of its own cannot
 * carry the values.**
 *
 * Cost: one removal for each value removed.
 *
 * @example
 * const batch = removeUpTo(lines, 100);
 */
export function removeUpTo<T>(collection: Collection<T>, count: number): T[] {
  if (!isMutable(collection)) refuseCollection('removeUpTo', collection);
  if (count !== Infinity && !(Number.isInteger(count) && count >= 0)) refuseCount(count);
  let removed: T[] = [];
  if (count === 0) return removed;
  let length = 0;
  try {
    for (const value of collection.drain()) {
      if (length < FIRST_CAPACITY || length >= MAX_CAPACITY) length = removed.push(value);
      else {
        if (length === removed.length) removed = grow(removed, count);
        removed[length++] = value;
      }
      if (length === count) break;
    }
  } catch (error) {
    removed.length = length;
    throw withRemoved(error, removed);
  }
  if (length < removed.length) removed.length = length;
  return removed;
}

/**
 * The index, in removal order, of the first value that `predicate` accepts; -1 if there is none.
 * **An async predicate accepts the first value**, since its promise is truthy.
 *
 * Throws a `TypeError` for a bad argument. If `predicate` changes the collection, the next step of
 * iteration throws one too, but there is no step after the call that accepts.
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

/** A subclass of a list or a stack may have a `dequeue` that means something else, but no `enqueueAll`. */
function isQueue<T>(collection: Collection<T>): collection is Queue<T> {
  const queue = collection as Partial<Queue<T>>;
  return typeof queue.dequeue === 'function' && typeof queue.enqueueAll === 'function';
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

/** Lets a user's drain release what it holds, as leaving a `for…of` loop does. */
function close(drain: Iterator<unknown>, removed: unknown[] | undefined): void {
  try {
    drain.return?.();
  } catch (error) {
    throw withRemoved(error, removed);
  }
}

/** Returns `error`, which an error from closing must not hide. */
function closeAfter(error: unknown, drain: Iterator<unknown> | undefined): unknown {
  try {
    drain?.return?.();
  } catch {
    // The earlier error is the one to report.
  }
  return error;
}

/** Returns the same error, so that `catch` blocks still recognise it. */
function withRemoved(error: unknown, removed: unknown[] | undefined): unknown {
  try {
    if (removed?.length && !{}.propertyIsEnumerable.call(error, 'removed')) {
      Object.defineProperty(error, 'removed', {
        value: removed,
        writable: true,
        configurable: true,
      });
    }
  } catch {
    // It is a primitive, or frozen.
  }
  return error;
}

// The errors are made here, so that V8 spends its inlining budget on the loops above.

function refuseCollection(name: string, collection: unknown): never {
  const got = Array.isArray(collection) ? 'an array' : show(collection);
  throw new TypeError(`${name}() takes a Collection, such as a stack or a queue, but got ${got}.`);
}

function refusePredicate(name: string, predicate: unknown): never {
  throw new TypeError(`${name}() takes a function as its predicate, but got ${show(predicate)}.`);
}

function refuseEither<T>(collection: Collection<T>, predicate: unknown): never {
  if (!isMutable(collection)) refuseCollection('removeWhile', collection);
  refusePredicate('removeWhile', predicate);
}

function refuseCount(count: unknown): never {
  throw new RangeError(
    `removeUpTo() takes an integer of at least 0, or Infinity, but got ${show(count)}.`,
  );
}
