import { checkInteger, positionAt } from '@lifofifo/contract/internal';

/** An index that changes a value must be an integer, so that a slip never hits another. -1 if outside. */
export function checkedOffset(method: string, index: number, size: number): number {
  checkInteger(method, index);
  return positionAt(index, size);
}

/** An end of a range, within `0..size`. A negative one counts from the back. */
export function boundary(index: number, size: number): number {
  return index < 0 ? Math.max(index + size, 0) : Math.min(index, size);
}
