import { checkOptions, checkValuesAfterOptions, complaint, show } from '@lifofifo/common';

/** Orders a `PriorityQueue` by a number for each value. */
export interface PriorityOptions<T> {
  /**
   * Gives a value's priority: any number but `NaN`. The **lowest** leaves first. It is called once,
   * as the value goes in, so changing the value later moves nothing until `updateEntry` or `reorder`.
   */
  priority: (value: T) => number;
}

/** Orders a `PriorityQueue` by a comparator. */
export interface CompareOptions<T> {
  /**
   * A comparator, as for `Array#sort`: negative if `a` leaves first, and 0 for a tie. After a `NaN`, a
   * value that also gives `NaN` against itself leaves last. It must not change the queue. It should not
   * read the queue either, which may be half ordered.
   *
   * Its answers are not remembered. To change what it reads in a queued value, change it and call
   * `updateEntry` before anything else. After changing several, call `reorder`.
   */
  compare: (a: T, b: T) => number;
}

export type OneOption<T> =
  | (PriorityOptions<T> & { compare?: null | undefined })
  | (CompareOptions<T> & { priority?: null | undefined });

/** Checks a constructor's arguments, and returns the one option that counts. */
export function readOptions<T>(
  options: PriorityOptions<T> | CompareOptions<T>,
  values: unknown,
  argumentCount: number,
): PriorityOptions<T> | CompareOptions<T> {
  checkOptions('PriorityQueue', options, '{ priority: (task) => task.due }', COMPARATOR_HINT);
  const { priority, compare } = options as Partial<PriorityOptions<T> & CompareOptions<T>>;
  if (typeof priority === 'function') {
    // An object that has `priority` may have a `compare` for some other use, such as a method.
    const hasBoth =
      typeof compare === 'function' &&
      Object.hasOwn(options, 'compare') &&
      Object.hasOwn(options, 'priority');
    if (hasBoth) refuse('either priority or compare', 'both');
  } else if (compare == null) {
    refuse('a function that returns a number as priority', show(priority), COMPARATOR_HINT);
  } else if (typeof compare !== 'function') {
    refuse('a function of two values as compare', show(compare));
  }
  checkValuesAfterOptions('PriorityQueue', values, argumentCount);
  return typeof priority === 'function' ? { priority } : { compare: compare! };
}

const COMPARATOR_HINT = ' For a comparator, pass { compare }.';

function refuse(expected: string, got: string, hint = ''): never {
  throw new TypeError(complaint('PriorityQueue', expected, got) + hint);
}
