// What our classes tell the functions for any backing. The symbols are registered, so that the copies in
// different packages and versions agree. They are not in the types, and a user's own class needs neither.

/**
 * The key of a method that removes up to `count` values in one step, and returns them. It declines by
 * returning `undefined`, and must do so wherever an override or a spy could miss a removal.
 */
export const REMOVE_UP_TO = Symbol.for('lifofifo.removeUpTo');

/** The key of a boolean. Reading it is faster than looking for a `dequeue` that turns out to be missing. */
export const IS_QUEUE = Symbol.for('lifofifo.isQueue');

export interface Hooks<T> {
  [REMOVE_UP_TO]?(count: number): T[] | undefined;
  readonly [IS_QUEUE]?: boolean;
}
