import type { Cases } from '../../trial';
import { AWKWARD, range } from '../../values';
import { splice } from './operations';

/** In, at and past the ends of four values, and what `Array` would convert. */
const INDEXES = [...range(11, -5), 1.9, -1.9, NaN, Infinity, -Infinity, '1', null, undefined];

const ARGUMENTS: unknown[][] = [
  [],
  ...INDEXES.map((first) => [first]),
  ...INDEXES.flatMap((first) => INDEXES.map((second) => [first, second])),
];

export const ranges: Cases = ({ it, start }) => {
  it('slice() agrees with Array#slice for any arguments, and changes nothing', () => {
    for (const values of [[], ['a', undefined, 'c', 'd']]) {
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
    for (const values of [[], ['a', undefined, 'c', 'd']]) {
      for (const args of ARGUMENTS) {
        for (const added of args.length < 2 ? [[]] : [[], [1], [1, 2, 3]]) {
          const trial = start(values);
          trial.holds(splice(...args, ...added)(trial, values));
        }
      }
    }
  });

  it('splice() takes a batch, and puts it back as it was', () => {
    const trial = start(AWKWARD);
    trial.holds(splice(0, AWKWARD.length)(trial, AWKWARD));
    splice(0, 0, ...AWKWARD)(trial, []);
    trial.holds(AWKWARD);
  });
};
