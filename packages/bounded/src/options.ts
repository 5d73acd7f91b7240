import {
  checkCapacity,
  checkOptions,
  checkValuesAfterOptions,
  complaint,
  isCapacity,
  show,
} from '@lifofifo/common';

/** The options of the bounded classes. */
export interface BoundedOptions<T> {
  /**
   * The most values it holds: a positive safe integer, or `Infinity`. Storage follows the size, not
   * this.
   */
  capacity: number;
  /**
   * What to do with a value that does not fit.
   *
   * - `'throw'`, the default: throw a `CapacityError`, and add none of that call's values.
   * - `'evict'`: drop the oldest value, which is the front of a queue or the bottom of a stack. A
   *   deque drops from the end opposite to the one added to.
   */
  overflow?: 'throw' | 'evict' | undefined;
  /**
   * Called with each evicted value, oldest first, once the value that displaced it is in. Not
   * called for `pop`, `dequeue` or `clear`. It may use the collection; adding in it evicts again, and
   * so calls it again from within.
   *
   * If it throws, it is still called for each other value that has been evicted. The call then adds no
   * more, and throws the first error.
   */
  onEvict?: ((value: T) => void) | undefined;
}

/** Checks a constructor's arguments, and returns a copy of the options that the user cannot change. */
export function readOptions<T>(
  name: string,
  options: BoundedOptions<T>,
  values: unknown,
  argumentCount: number,
): BoundedOptions<T> {
  checkOptions(name, options, '{ capacity: 100 }');
  const { capacity, overflow = 'throw', onEvict } = options;
  checkCapacity(name, capacity);
  if (overflow !== 'throw' && overflow !== 'evict') {
    throw new TypeError(complaint(name, "'throw' or 'evict' as overflow", show(overflow)));
  }
  if (onEvict !== undefined && typeof onEvict !== 'function') {
    throw new TypeError(complaint(name, 'a function as onEvict', show(onEvict)));
  }
  checkValuesAfterOptions(name, values, argumentCount);
  return { capacity, overflow, onEvict };
}

/** Checks what is assigned to `capacity`. */
export function checkNewCapacity(name: string, capacity: number): void {
  if (isCapacity(capacity)) return;
  throw new RangeError(
    `The capacity setter of ${name} takes Infinity or a positive safe integer, but got ${show(capacity)}.`,
  );
}
