// What version 1.1 of `bounded` imports. Later versions call the store's own members.
import { RisingIterator } from '@lifofifo/contract/internal';
import type { Store } from './store';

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
