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
    const message = `The backing refused to take back a value that it held. The values that it now lacks are in this error's "values".`;
    throw Object.assign(new Error(message, { cause: error }), { values: unrestored() });
  }
  throw error;
}
