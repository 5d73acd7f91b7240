import type { Cases } from '../context';
import { checkIncludes } from '../searches';
import { integers } from '../values';

const ODD_INDEXES = [-0, 0.9, -0.9, 1.5, -1.5, 2.9, -3.5, NaN, Infinity, -Infinity, 2 ** 32];

export const reading: Cases = (context) => {
  const { it, start, kind, anyValue, range, awkward, lookalikes, many } = context;

  it('is read in the order it was built', () => {
    for (const values of [[], range(1, 1), range(3, 1), awkward]) start(values).holds(values);
  });

  it(`is built from ${many.toLocaleString('en')} values`, () => {
    const values = range(many);
    start(values).holds(values);
  });

  if (anyValue) {
    it('is not empty when it holds only undefined', () => {
      start([undefined]).holds([undefined]);
    });
  }

  it('at() agrees with Array#at for any index', () => {
    for (const values of [[], range(1, 1), range(3, 1)]) {
      const trial = start(values);
      for (const index of [...integers(11, -5), ...ODD_INDEXES, -(2 ** 32)]) {
        trial.call('at', index).givesValue(values.at(index));
      }
      trial.holds(values);
    }
  });

  it('includes() finds each value that is there, NaN too, and no other', () => {
    const [first, last] = range(2, 8);
    for (const middle of awkward) {
      const values = [first, middle, last];
      const trial = start(values);
      for (const sought of [...awkward, first, last, ...lookalikes]) {
        checkIncludes(trial, values, sought);
      }
    }
  });

  it('includes() does not find a value that has left, or an unused slot', () => {
    const values = range(2, 1);
    const trial = start(values);
    values.forEach((value, i) => {
      trial.call(kind.remove).givesValue(value);
      const rest = values.slice(i + 1);
      for (const sought of [value, context.blank]) {
        checkIncludes(trial, rest, sought);
      }
    });
  });

  const pair = range(2, 1);
  const json = toJson(pair);
  if (json !== undefined) {
    it('survives a trip through JSON', () => {
      const trial = start(pair);
      // A copy may have its keys in another order.
      const expected = context.storesCopies ? toJson(trial.call('toArray').succeeds()) : json;
      trial.step('JSON.stringify(it)', (subject) => JSON.stringify(subject)).gives(expected);
      if (anyValue) start(JSON.parse(json) as unknown[]).holds(pair);
    });
  }
};

/** `undefined` for values that JSON refuses, such as bigints. */
function toJson(values: unknown[]): string | undefined {
  try {
    return JSON.stringify(values);
  } catch {
    return undefined;
  }
}
