/**
 * Whether a predicate's result accepts the value. A promise is truthy whatever it resolves to, so an async
 * predicate would accept every value, and is refused.
 */
export function accepts(method: string, result: unknown): boolean {
  return result === true || (result !== false && isTruthyResult(method, result));
}

function isTruthyResult(method: string, result: unknown): boolean {
  if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then !== 'function') {
    return !!result;
  }
  throw new TypeError(
    `The predicate of ${method}() returned a promise. Await first, and return a boolean.`,
  );
}
