import { BaseIterator } from './base-iterator';

/** Removes a value on each step, until a step finds the collection empty. */
export class Drain<T> extends BaseIterator<T> {
  #source: { size: number } | undefined;
  readonly #remove: () => T | undefined;

  constructor(source: { size: number }, remove: () => T | undefined) {
    super();
    this.#source = source;
    this.#remove = remove;
  }

  next(): IteratorResult<T> {
    const done = !this.#source?.size;
    if (done) this.#source = undefined;
    return { value: done ? undefined : this.#remove(), done } as IteratorResult<T>;
  }
}
