import { isPlainArray } from '@lifofifo/contract/internal';

/** V8 gives a longer array pages of its own, and fresh pages cost more than a copy saves. */
const LONGEST = 16_000;

/**
 * A copy of a plain array, which the runtime makes in one step, and which can then be read in runs
 * without running any of the user's code. Nothing for any other iterable.
 */
export function quickCopy<T>(values: Iterable<T>): T[] | undefined {
  try {
    if (isPlainArray(values) && values.length < LONGEST) return [...values];
  } catch {
    // A getter threw. The caller reads value by value, so that those before it go in.
  }
  return undefined;
}
