import type { Cases } from '../trial';
import { AWKWARD } from '../values';

export const removing: Cases = ({ it, start, kind }) => {
  it(`${kind.remove}() gives each value in turn, undefined too`, () => {
    const trial = start(AWKWARD);
    AWKWARD.forEach((value, i) => {
      trial.call(kind.remove).gives(value);
      trial.holds(AWKWARD.slice(i + 1));
    });
  });

  it(`${kind.remove}() gives undefined when empty, and does no harm`, () => {
    const trial = start([]);
    trial.call(kind.remove).gives(undefined);
    trial.holds([]);
    trial.call(kind.add, 1).chains();
    trial.holds([1]);
  });

  it('clear() empties it for further use, and returns this', () => {
    for (const values of [[], [1, 2, 3]]) {
      const trial = start(values);
      trial.call('clear').chains();
      trial.holds([]);
      trial.call('includes', 1).gives(false);
      trial.call(kind.add, 4).chains();
      trial.holds([4]);
    }
  });
};
