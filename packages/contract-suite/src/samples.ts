import { format } from './format';
import type { SuiteOptions } from './options';
import { AWKWARD, integers, MANY } from './values';

/**
 * What the tests may store, under the options. Two samples may be equal, so a test must work out each
 * expected result from an array of them.
 */
export interface Samples {
  /** Whether the backing takes any value. If not, it may be given nothing but samples. */
  anyValue: boolean;
  /** The sample for an integer. Without the option `value`, it is that integer. */
  value: (n: number) => unknown;
  /** The samples for `count` consecutive integers. */
  range: (count: number, first?: number) => unknown[];
  /** `AWKWARD`, or as many samples. */
  awkward: unknown[];
  /** `undefined`, or a sample in its place. */
  blank: unknown;
  /** Values that are never stored. A search by `==` or by contents would confuse each with one of `awkward`. */
  lookalikes: unknown[];
  /** `Infinity` without the option. */
  maxSize: number;
  /** The size of the largest batch. */
  many: number;
}

export function newSamples({ value: make, maxSize = Infinity }: SuiteOptions<unknown>): Samples {
  const value = make ? memoised(make) : (n: number): number => n;
  const range = (count: number, first = 0): unknown[] => integers(count, first).map(value);
  return {
    anyValue: !make,
    value,
    range,
    awkward: make ? range(AWKWARD.length, 20) : AWKWARD,
    blank: make ? value(0) : undefined,
    lookalikes: make ? [] : ['1', [], {}],
    maxSize,
    many: Math.min(MANY, maxSize),
  };
}

function memoised(make: (n: number) => unknown): (n: number) => unknown {
  const made: unknown[] = [];
  return (n) => {
    try {
      while (made.length <= n) made.push(make(made.length));
    } catch (cause) {
      throw new TypeError(`The option value threw for ${made.length}: ${format(cause)}`, { cause });
    }
    return made[n];
  };
}
