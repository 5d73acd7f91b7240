/** The values of a call did not all fit in the capacity. None of them was added. */
export class CapacityError extends RangeError {
  override name = 'CapacityError';
  readonly capacity: number;
  /**
   * What the call was given, or had read from its iterable, in that order: so nothing from a
   * one-shot source is lost. It is not enumerable, so that logs leave it out.
   */
  declare readonly values: unknown[];

  constructor(capacity: number, values: unknown[] = []) {
    super(
      `The values do not fit in a capacity of ${capacity}, so none was added. Remove some first, or add at an end with overflow: 'evict'.`,
    );
    this.capacity = capacity;
    Object.defineProperty(this, 'values', { value: values, writable: true, configurable: true });
  }
}
