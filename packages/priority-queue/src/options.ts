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

/** Checks a constructor's arguments, and returns the priority function. */
export function readOptions<T>(
  options: PriorityOptions<T>,
  values: unknown,
  argumentCount: number,
): PriorityOptions<T>['priority'] {
  checkOptions('PriorityQueue', options, '{ priority: (task) => task.due }');
  const { priority } = options;
  if (typeof priority !== 'function') {
    throw new TypeError(
      complaint('PriorityQueue', 'a function that returns a number as priority', show(priority)),
    );
  }
  checkValuesAfterOptions('PriorityQueue', values, argumentCount);
  return priority;
}

export function refusePriority(priority: unknown): never {
  throw new TypeError(
    `priority() must return a number other than NaN, but returned ${show(priority)}. It is not a comparator: it gets one value, and the lowest number leaves first.`,
  );
}
