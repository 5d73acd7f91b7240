/**
 * A `put` found the queue closed, or a `take` found it closed and empty. If `close` was given a
 * reason, that is the `cause`.
 */
export class ClosedError extends Error {
  /** Takes what an `Error` does. */
  constructor(message = 'The queue is closed.', options?: { cause?: unknown }) {
    super(message, options);
    this.name = 'ClosedError';
  }
}
