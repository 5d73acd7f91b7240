/** The values of a call did not all fit in the capacity. None of them was added. */
export class CapacityError extends RangeError {
  declare readonly capacity: number;
  /**
   * What the call was given, or had read from its iterable, in that order: so nothing from a
   * one-shot source is lost. It is not enumerable, so that logs leave it out.
   */
  declare readonly values: unknown[];

  constructor(capacity: number, values: unknown[] = []) {
    super(
      `The values do not fit in a capacity of ${capacity}, so none was added. Remove some first, or add at an end with overflow: 'evict'.`,
    );
    // Defined, not assigned, which a subclass's getter would refuse.
    const field = { writable: true, configurable: true, enumerable: true };
    Object.defineProperties(this, {
      name: { ...field, value: 'CapacityError' },
      capacity: { ...field, value: capacity },
      values: { ...field, value: values, enumerable: false },
    });
  }
}
