/**
 * Tells iterators that their collection has changed.
 *
 * The iterators made between two changes share one watch, which the next change expires. So a
 * collection that nobody iterates has no watch to update, and there is no counter that could overflow.
 */
export class Watch {
  expired = false;

  /** The watch for a new iterator: the collection's last one, if that has not expired. */
  static renew(last: Watch | undefined): Watch {
    return last && !last.expired ? last : new Watch();
  }

  expire(): void {
    this.expired = true;
  }

  check(): void {
    // Comparing with `true` saves V8 a general test of truth on every step of every loop.
    if (this.expired === true) {
      throw new TypeError(
        'The collection changed during iteration. To change it in a loop, use drain() or toArray().',
      );
    }
  }
}

/** Never expires: a finished iterator switches to it. */
export const UNWATCHED = new Watch();
