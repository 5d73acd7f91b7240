/**
 * Tells iterators that their collection has changed.
 *
 * A collection creates a watch for its first iterator and shares it with later ones. Its next
 * change expires the watch and drops it. So a collection that nobody iterates writes nothing when
 * it changes, and there is no change counter that could wrap.
 */
export class Watch {
  #expired = false;

  /** Returns `undefined`, so that `this.#watch = this.#watch.expire()` also drops the watch. */
  expire(): undefined {
    this.#expired = true;
    return undefined;
  }

  check(): void {
    if (this.#expired) {
      throw new TypeError(
        'The collection changed during iteration. To change it in a loop, use drain() or toArray().',
      );
    }
  }
}
