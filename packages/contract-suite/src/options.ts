import { show } from '@lifofifo/common';
import type { Collection } from '@lifofifo/contract';

/** `T`, in a place that TypeScript must not infer it from. `NoInfer` needs TypeScript 5.4. */
type Given<T> = [T][T extends unknown ? 0 : never];

/** Fits the suite to a backing's values, size and storage. `C` is what the factory returns. */
export interface SuiteOptions<T, C = Collection<T>> {
  /**
   * Makes the test value for an integer `n ≥ 0`. The suite then stores and searches for these values
   * only. Different `n` may give equal values. It is called once for each `n`.
   *
   * **Make the values as demanding as your real ones**, since the suite tries no others. `n + 0.5`
   * survives rounding to 32 bits, and `'a'` survives a wrong encoding. Use fractions that need all 64
   * bits, such as `n + 0.1`, and text beyond ASCII, such as `'é€😀'`.
   */
  value?: ((n: number) => T) | undefined;
  /**
   * The most values that the suite holds in one collection: an integer of at least 16. Up to 200,000,
   * every scenario also runs at this size, which can take minutes on slow storage.
   */
  maxSize?: number | undefined;
  /**
   * Compares a value that came out with the one that went in, for a backing that stores copies. The
   * default is `Object.is`, and `undefined` is always compared that way.
   *
   * Under this option, `includes`, `indexOf` and `remove` need not find an object, since they compare by
   * identity.
   */
  equals?: ((actual: Given<T>, expected: Given<T>) => boolean) | undefined;
  /**
   * Releases a collection that came from the factory or from `clone()`. It is called once for each, when
   * the suite has finished with it or the test has failed, and **is not awaited**. A clone must still work
   * once its original has been disposed of. An error from it fails the test, unless that had failed already.
   *
   * At most 32 collections are open at once. To make fewer in all, the suite then tries every sequence of
   * only three operations, not of four or five, and edits a deque at fewer sizes.
   */
  dispose?: ((collection: C) => void) | undefined;
}

/** The named cases hold up to this many values, and are not scaled down. */
const MIN_MAX_SIZE = 16;

const CALLBACKS = ['value', 'equals', 'dispose'] as const;

export function checkOptions(options: SuiteOptions<unknown>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(
      `The fourth argument must be options, such as { maxSize: 64 }, but got ${show(options)}.`,
    );
  }
  const names = [...CALLBACKS, 'maxSize'];
  const unknown = Object.keys(options).find((key) => !names.includes(key));
  if (unknown !== undefined) {
    throw new TypeError(`There is no option '${unknown}'. The options are ${names.join(', ')}.`);
  }
  for (const name of CALLBACKS) {
    if (options[name] !== undefined && typeof options[name] !== 'function') {
      throw new TypeError(`The option ${name} must be a function, but got ${show(options[name])}.`);
    }
  }
  const { maxSize } = options;
  if (maxSize !== undefined && !(Number.isInteger(maxSize) && maxSize >= MIN_MAX_SIZE)) {
    throw new (typeof maxSize === 'number' ? RangeError : TypeError)(
      `The option maxSize must be an integer of at least ${MIN_MAX_SIZE}, but got ${show(maxSize)}.`,
    );
  }
}
