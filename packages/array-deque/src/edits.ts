// What searches and edits mean, in terms of a store's steps.
import { sameValueZero } from '@lifofifo/contract/internal';
import type { Store } from './store';

export function indexOf<T>(store: Store<T>, value: T): number {
  for (let index = 0; index < store.size; index++) {
    if (sameValueZero(store.at(index), value)) return index;
  }
  return -1;
}

/** Moves the first `count` values to the back, the shorter way round. Needs `0 ≤ count ≤ size`. */
export function rotate<T>(store: Store<T>, count: number): void {
  if (count <= store.size / 2) while (count-- > 0) store.pushBack(store.popFront() as T);
  else while (count++ < store.size) store.pushFront(store.popBack() as T);
}

/** Reverses the first `count` values. */
export function reverse<T>(store: Store<T>, count: number): void {
  if (count > 1) store.watch().expire();
  for (let low = 0, high = count - 1; low < high; low++, high--) {
    const value = store.at(low) as T;
    store.set(low, store.at(high) as T);
    store.set(high, value);
  }
}

/** Removes the values at some rising indexes, and closes the gaps in one pass. */
export function removeIndexes<T>(store: Store<T>, indexes: number[]): void {
  let removed = 0;
  for (let index = indexes[0]; index < store.size; index++) {
    if (index === indexes.at(removed)) removed++;
    else store.set(index - removed, store.at(index) as T);
  }
  store.splice(store.size - removed, removed, []);
}
