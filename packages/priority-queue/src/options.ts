import {
  checkOptions,
  checkValuesAfterOptions,
  complaint,
  show,
} from '@lifofifo/contract/internal';

export interface PriorityOptions<T> {
  /**
   * Gives a value's priority: any number but `NaN`. The **lowest** leaves first. It is called once,
   * as the value goes in, so changing the value later does not disturb the queue.
   */
  priority: (value: T) => number;
}

export interface CompareOptions<T> {
  /**
   * A comparator, as for `Array#sort`: negative if `a` leaves first, and 0 or `NaN` for a tie. It must
   * not change the queue.
   *
   * Its answers are not remembered. To change what it reads in a queued value, change it and call
   * `updateEntry` before anything else.
   */
  compare: (a: T, b: T) => number;
}

/** Checks a constructor's arguments, and returns the one option that was given. */
export function readOptions<T>(
  options: Partial<PriorityOptions<T> & CompareOptions<T>>,
  values: unknown,
  argumentCount: number,
): PriorityOptions<T> | CompareOptions<T> {
  checkOptions('PriorityQueue', options, '{ priority: (task) => task.due }', COMPARATOR_HINT);
  const { priority, compare } = options;
  if (compare === undefined) {
    if (typeof priority !== 'function') {
      refuse('a function that returns a number as priority', show(priority), COMPARATOR_HINT);
    }
  } else if (priority !== undefined) {
    refuse('either priority or compare', 'both');
  } else if (typeof compare !== 'function') {
    refuse('a function of two values as compare', show(compare));
  }
  checkValuesAfterOptions('PriorityQueue', values, argumentCount);
  return compare ? { compare } : { priority: priority! };
}

const COMPARATOR_HINT = ' For a comparator, pass { compare }.';

function refuse(expected: string, got: string, hint = ''): never {
  throw new TypeError(complaint('PriorityQueue', expected, got) + hint);
}
