/** Throws from an expression. */
export function fail(error: unknown = new RangeError('planted')): never {
  throw error;
}
