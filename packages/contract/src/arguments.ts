// The checks that the functions for any backing make. Each error is made in a function of its own, so
// that V8 spends its inlining budget on the callers' loops.
import { show } from '@lifofifo/common';
import type { Collection, ReadonlyCollection } from './collection';

/** An array has no `size`, and a `Set` has no `peek`. */
export function isReadable<T>(collection: ReadonlyCollection<T> | undefined): boolean {
  return (
    typeof collection?.peek === 'function' &&
    typeof collection.size === 'number' &&
    typeof collection[Symbol.iterator] === 'function'
  );
}

export function isMutable<T>(collection: Collection<T> | undefined): boolean {
  return typeof collection?.drain === 'function' && typeof collection.peek === 'function';
}

export function refuseCollection(name: string, collection: unknown): never {
  const got = Array.isArray(collection) ? 'an array' : show(collection);
  throw new TypeError(`${name}() takes a Collection, such as a stack or a queue, but got ${got}.`);
}

export function refusePredicate(name: string, predicate: unknown): never {
  throw new TypeError(`${name}() takes a function as its predicate, but got ${show(predicate)}.`);
}
