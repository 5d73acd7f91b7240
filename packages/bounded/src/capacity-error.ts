/** The values of a call did not all fit, under `overflow: 'throw'`. None of them was added. */
export class CapacityError extends RangeError {
  override name = 'CapacityError';
  readonly capacity: number;

  constructor(capacity: number) {
    super(
      `The values do not fit in a capacity of ${capacity}, so none was added. Remove some first, or pass overflow: 'evict'.`,
    );
    this.capacity = capacity;
  }
}
