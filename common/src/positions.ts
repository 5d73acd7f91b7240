import { checkInteger } from './arguments';

/**
 * The language's ToIntegerOrInfinity, by which `Array`'s methods convert an index. It drops the fraction, and gives 0 for `NaN`.
 * Converting can run the user's code, so do it once, and before reading any state.
 */
export function toInteger(argument: number | undefined): number {
  return Math.trunc(argument as number) || 0;
}

/** The position that `Array#at` would read, or -1 if there is none. */
export function positionAt(index: number, size: number): number {
  const offset = toInteger(index);
  const position = offset < 0 ? offset + size : offset;
  return position >= 0 && position < size ? position : -1;
}

/** Checks a rotation's argument, and wraps it to `0 ≤ n < size`. For a size of 0 it gives 0. */
export function rotation(method: string, n: number, size: number): number {
  checkInteger(method, n);
  return size && ((n % size) + size) % size;
}

/** The equality of `Array#includes`: `NaN` equals itself, and `0` equals `-0`. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
