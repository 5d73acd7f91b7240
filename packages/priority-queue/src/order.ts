import { show } from '@lifofifo/common';

type Compare<T> = (a: T, b: T) => number;

/** Checks what the user's comparator gave for two values. The result is a number, and never `NaN`. */
export const checkedOrder = <T>(order: number, compare: Compare<T>, a: T, b: T): number =>
  typeof order === 'number' && order === order ? order : orderOfOdd(compare, a, b, order);

export const orderOf = <T>(compare: Compare<T>, a: T, b: T): number =>
  checkedOrder(compare(a, b), compare, a, b);

/**
 * A value that tied with every other would put the rest of the heap out of order. So after a `NaN`, the
 * value that cannot even be compared with itself goes behind. Under subtraction that is true of `Infinity`
 * too, so between two such values, one that is `NaN` or `undefined` goes behind. Anything else is a tie.
 */
function orderOfOdd<T>(compare: Compare<T>, a: T, b: T, order: unknown): number {
  if (typeof order !== 'number') refuse(order);
  const rank = (value: T): number => {
    if (!Number.isNaN(compare(value, value))) return 0;
    return value === undefined || Number.isNaN(value) ? 2 : 1;
  };
  return rank(a) - rank(b);
}

function refuse(order: unknown): never {
  throw new TypeError(
    `compare() must return a number, but returned ${show(order)}. As for Array#sort, a negative one puts its first argument first.`,
  );
}
