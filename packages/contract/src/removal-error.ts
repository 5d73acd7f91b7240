import { show } from '@lifofifo/common';

/** A call failed after it had removed values. They are in `removed`, so none is lost. */
export class RemovalError extends Error {
  /** What the predicate or the backing threw. */
  declare readonly cause: unknown;
  /** The values that the call removed, in removal order. It is not enumerable, so logs leave it out. */
  declare readonly removed: unknown[];
  /** What they were removed from. It is not enumerable either. */
  declare readonly collection: object;

  /** Takes the collection, the values removed from it, and what was thrown. */
  constructor(collection: object, removed: unknown[], cause: unknown) {
    const count = removed.length === 1 ? '1 value' : `${removed.length} values`;
    super(`The call failed after removing ${count}: ${messageOf(cause)}`, { cause });
    this.name = 'RemovalError';
    Object.defineProperties(this, {
      removed: { value: removed, writable: true, configurable: true },
      collection: { value: collection, writable: true, configurable: true },
    });
  }
}

/** What a call that has caught `error` must throw. */
export function afterRemoving(collection: object, removed: unknown[], error: unknown): unknown {
  return removed.length > 0 ? new RemovalError(collection, removed, error) : error;
}

/** Anything can be thrown. This never throws itself, since that would lose the values. */
function messageOf(cause: unknown): string {
  try {
    const { message } = cause as Error;
    if (typeof message === 'string') return message;
  } catch {
    // The cause is nullish, or its getter threw.
  }
  return show(cause);
}
