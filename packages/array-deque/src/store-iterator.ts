import { BaseIterator, UNWATCHED } from '@lifofifo/contract/internal';
import type { Store } from './store';

/** Reads a store front first, with a step of 1, or back first, with a step of -1. */
export class StoreIterator<T> extends BaseIterator<T> {
  #store: Store<T> | undefined;
  #index = 0;
  #step = 0;
  #watch = UNWATCHED;

  constructor(store: Store<T>, step: 1 | -1) {
    super();
    this.#store = store;
    this.#index = step > 0 ? -1 : store.size;
    this.#step = step;
    this.#watch = store.watch();
  }

  next(): IteratorResult<T> {
    this.#watch.check();
    const store = this.#store;
    const index = (this.#index += this.#step);
    const done = !store || index < 0 || index === store.size;
    if (done) {
      // A finished iterator keeps no value alive.
      this.#store = undefined;
      this.#watch = UNWATCHED;
    }
    return { value: done ? undefined : store.at(index), done } as IteratorResult<T>;
  }
}
