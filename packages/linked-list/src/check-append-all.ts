import { isIterable, show } from '@lifofifo/common';

/**
 * This does not use `checkIterable`, which would advise listing the values, though `append` takes
 * only one.
 */
export function checkAppendAll(values: unknown): void {
  if (!isIterable(values)) {
    throw new TypeError(
      `appendAll() takes an iterable, but got ${show(values)}. For one value, use append(…).`,
    );
  }
}
