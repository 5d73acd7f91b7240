/**
 * The values of a call did not all fit in the capacity, or those held would not fit in a new one.
 * Nothing changed.
 */
export class CapacityError extends RangeError {
  /** The capacity that was too small. */
  declare readonly capacity: number;
  /**
   * The values that the call was given, or had read from its iterable. So nothing that was read
   * from a one-shot source is lost. It is not enumerable, so that logs leave it out.
   */
  declare readonly values: unknown[];

  /** Takes the capacity, and the values that were refused. */
  constructor(capacity: number, values?: unknown[]);
  /** @internal */
  constructor(capacity: number, values: unknown[], details: Details);
  constructor(capacity: number, values: unknown[] = [], details: Details = {}) {
    super(
      details.message ??
        `The values do not fit in a capacity of ${capacity}, so none was added. Remove some first, or add at an end with overflow: 'evict'.`,
      details,
    );
    Object.assign(this, { name: 'CapacityError', capacity });
    Object.defineProperty(this, 'values', { value: values, writable: true, configurable: true });
  }
}

interface Details {
  message?: string;
  cause?: unknown;
}
