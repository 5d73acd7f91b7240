// The index arguments of a deque's members.
import { checkInteger } from './arguments';
import { positionAt } from './positions';

/**
 * The offset that an index names, or -1 if it is outside. An index that changes a value must be an
 * integer, so that a mistaken one never changes another value.
 */
export function checkedOffset(method: string, index: number, size: number): number {
  checkInteger(method, index);
  return positionAt(index, size);
}

/** The same for `set`, which throws for an index that is outside. */
export function offsetToSet(index: number, size: number): number {
  const offset = checkedOffset('set', index, size);
  if (offset >= 0) return offset;
  throw new RangeError(`set() takes an index within a size of ${size}, but got ${index}.`);
}

/** One end of a range, clamped to `0..size`. A negative index counts from the back. */
export function boundary(index: number, size: number): number {
  return index < 0 ? Math.max(index + size, 0) : Math.min(index, size);
}
