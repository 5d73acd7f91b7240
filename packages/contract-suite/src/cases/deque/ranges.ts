import type { Cases } from '../../context';
import { integers } from '../../values';
import { splice } from './operations';

/** In, at and past the ends of four values, and what `Array` would convert. */
const INDEXES = [...integers(11, -5), 1.9, -1.9, NaN, Infinity, -Infinity, '1', null, undefined];

const ARGUMENTS: unknown[][] = [
  [],
  ...INDEXES.map((first) => [first]),
  ...INDEXES.flatMap((first) => INDEXES.map((second) => [first, second])),
];

export const ranges: Cases = ({ it, start, value, range, awkward, blank }) => {
  const four = [value(5), blank, value(7), value(8)];

  it('slice() agrees with Array#slice for any arguments, and changes nothing', () => {
    for (const values of [[], four]) {
      const trial = start(values);
      for (const args of ARGUMENTS) {
        const outcome = trial.call('slice', ...args);
        outcome.lists(values.slice(...(args as number[])));
        trial.step('overwrite that array', () => outcome.succeeds<unknown[]>().fill('x'));
      }
      trial.holds(values);
    }
  });

  it('splice() agrees with Array#splice for any arguments', () => {
    for (const values of [[], four]) {
      for (const args of ARGUMENTS) {
        for (const added of args.length < 2 ? [[]] : [[], range(1, 1), range(3, 1)]) {
          const trial = start(values);
          trial.holds(splice(...args, ...added)(trial, values));
        }
      }
    }
  });

  it('splice() takes a batch, and puts it back as it was', () => {
    const trial = start(awkward);
    trial.holds(splice(0, awkward.length)(trial, awkward));
    splice(0, 0, ...awkward)(trial, []);
    trial.holds(awkward);
  });
};
