import type { Slots } from '@lifofifo/common';

/**
 * The first `count` values of a heap of `length` elements, in removal order. This is the best-first
 * search of `HeapIterator`, for a debugger, which forbids any write to the heap. The frontier is a plain
 * array that is searched from end to end, since `count` is small.
 *
 * `roots` are the indexes that the search starts from.
 */
export function firstValues<T>(
  values: Slots<T>,
  length: number,
  roots: number[],
  precedes: (a: number, b: number) => boolean,
  count: number,
): T[] {
  const first: T[] = [];
  let frontier = roots;
  while (first.length < count) {
    frontier = frontier.filter((index) => index < length);
    if (frontier.length === 0) break;
    const next = frontier.reduce((best, index) => (precedes(index, best) ? index : best));
    first.push(values[next] as T);
    frontier[frontier.indexOf(next)] = 2 * next + 1;
    frontier.push(2 * next + 2);
  }
  return first;
}
