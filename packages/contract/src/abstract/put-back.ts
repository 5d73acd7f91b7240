/**
 * Ends an edit that `error` has interrupted: restores `values`, the last one first, and throws that
 * error. If a value cannot be restored either, the error thrown carries every value that is still
 * out.
 */
export function putBack<T>(
  values: T[],
  restore: (value: T, index: number) => void,
  error: unknown,
): never {
  for (let index = values.length - 1; index >= 0; index--) {
    try {
      restore(values[index], index);
    } catch {
      const message = `The backing refused to take back a value that it held. The values that it now lacks are in this error's "values".`;
      const lost = values.slice(0, index + 1);
      throw Object.assign(new Error(message, { cause: error }), { values: lost });
    }
  }
  throw error;
}
