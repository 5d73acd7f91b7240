// The index arguments of a deque's members.
import { checkInteger } from './arguments';
import { positionAt, toInteger } from './positions';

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
function boundary(index: number, size: number): number {
  return index < 0 ? Math.max(index + size, 0) : Math.min(index, size);
}

/** The `count` values from index `from` on. */
export interface IndexRange {
  from: number;
  count: number;
}

// These two read the size last, since converting an argument can run the user's code.

/** What `Array#slice` makes of its arguments. */
export function rangeToSlice(
  deque: { size: number },
  start: number | undefined,
  end: number,
): IndexRange {
  const first = toInteger(start);
  const last = toInteger(end);
  const { size } = deque;
  const from = boundary(first, size);
  return { from, count: Math.max(boundary(last, size) - from, 0) };
}

/** What `Array#splice` makes of its first two arguments. */
export function rangeToSplice(
  deque: { size: number },
  start: number,
  deleteCount: number | undefined,
): IndexRange {
  const first = toInteger(start);
  const wanted = Math.max(toInteger(deleteCount), 0);
  const { size } = deque;
  const from = boundary(first, size);
  return { from, count: Math.min(wanted, size - from) };
}
