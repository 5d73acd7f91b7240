// The subpath `@lifofifo/array-deque/internal`, which versions of `bounded` up to 1.3 import at run time.
// This list is closed: no name may go or change, and none may be added. Today's packages do not use it.
//
// Those versions extend `Store`. e2e/support/frozen.ts lists the members that they use, and the names
// that must stay free for them.
import { RisingIterator } from '@lifofifo/common';
import type { Store } from './store';

export { BaseDeque, NEW_STORE, STORE } from './base-deque';
export { Store } from './store';

// Only version 1.1 imports the rest.

/** Reads a store front first. */
export class StoreIterator<T> extends RisingIterator<T> {
  constructor(store: Store<T>) {
    super(store, store.head, store.tail, store.watch());
  }
}

export function reverse<T>(store: Store<T>, count: number): void {
  store.reverse(count);
}

export function rotate<T>(store: Store<T>, count: number): void {
  store.rotate(count);
}
