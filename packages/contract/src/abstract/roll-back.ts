import type { PrimitiveStore } from './primitive-store';

/**
 * Ends an edit that `error` has interrupted: calls `undo`, and throws that error. If `undo` fails too,
 * the error thrown carries the values that `unrestored` then returns.
 */
export function rollBack<T>(
  store: PrimitiveStore<T>,
  error: unknown,
  undo: () => void,
  unrestored: () => T[],
): never {
  store.rollbacks++;
  try {
    undo();
  } catch {
    store.noteChange();
    const message = `The backing threw during an edit, and again while that edit was being undone. The values in this error's "values" may be missing from it, and others may be held twice or out of order.`;
    throw Object.assign(new Error(message, { cause: error }), { values: unrestored() });
  }
  throw error;
}
