/** An argument as `Array`'s methods take it: without its fraction, and 0 if it is not a number. */
export function whole(argument: number | undefined): number {
  return Math.trunc(argument as number) || 0;
}

/** An end of a range, within `0..size`. A negative one counts from the back. */
export function boundary(index: number, size: number): number {
  return index < 0 ? Math.max(index + size, 0) : Math.min(index, size);
}
