import { isIterable, show } from '@lifofifo/contract/internal';

/** Not `checkIterable`, whose advice would be to list the values: `append` takes only one. */
export function checkAppendAll(values: unknown): void {
  if (!isIterable(values)) {
    throw new TypeError(
      `appendAll() takes an iterable, but got ${show(values)}. For one value, use append(…).`,
    );
  }
}
