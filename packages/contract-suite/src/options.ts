import { show } from '@lifofifo/contract/internal';

/** Fits the suite to a backing that cannot hold every value, or cannot hold many. */
export interface SuiteOptions<T> {
  /**
   * Makes the test value for an integer `n ≥ 0`. The suite then stores and searches for these values
   * only. Different `n` may give equal values. It is called once for each `n`, and objects are compared
   * by identity.
   */
  value?: ((n: number) => T) | undefined;
  /** The most values that the suite holds in one collection: an integer of at least 16. */
  maxSize?: number | undefined;
}

/** The named cases hold up to this many values, and are not scaled down. */
const MIN_MAX_SIZE = 16;

export function checkOptions(options: SuiteOptions<unknown>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(
      `The fourth argument must be options, such as { maxSize: 64 }, but got ${show(options)}.`,
    );
  }
  const unknown = Object.keys(options).find((key) => key !== 'value' && key !== 'maxSize');
  if (unknown !== undefined) {
    throw new TypeError(`There is no option '${unknown}'. The options are value and maxSize.`);
  }
  const { value, maxSize } = options;
  if (value !== undefined && typeof value !== 'function') {
    throw new TypeError(`The option value must be a function, but got ${show(value)}.`);
  }
  if (maxSize !== undefined && !(Number.isInteger(maxSize) && maxSize >= MIN_MAX_SIZE)) {
    throw new (typeof maxSize === 'number' ? RangeError : TypeError)(
      `The option maxSize must be an integer of at least ${MIN_MAX_SIZE}, but got ${show(maxSize)}.`,
    );
  }
}
