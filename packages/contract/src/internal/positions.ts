import { checkInteger } from './arguments';

/** The position that `Array#at` would read, or -1 if there is none. */
export function positionAt(index: number, size: number): number {
  const whole = Math.trunc(index) || 0;
  const position = whole < 0 ? whole + size : whole;
  return position >= 0 && position < size ? position : -1;
}

/** Checks a rotation's argument, and wraps it to `0 ≤ n < size`; to 0 when empty. */
export function rotation(method: string, n: number, size: number): number {
  checkInteger(method, n);
  return size && ((n % size) + size) % size;
}

/** The equality of `Array#includes`: `NaN` equals itself, and `0` equals `-0`. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
