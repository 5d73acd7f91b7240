import type { Cases } from '../context';

export const removing: Cases = ({ it, start, kind, value, range, awkward }) => {
  it(`${kind.remove}() gives each value in turn, undefined too`, () => {
    const trial = start(awkward);
    awkward.forEach((each, i) => {
      trial.call(kind.remove).givesValue(each);
      trial.holds(awkward.slice(i + 1));
    });
  });

  it(`${kind.remove}() gives undefined when empty, and does no harm`, () => {
    const trial = start([]);
    trial.call(kind.remove).gives(undefined);
    trial.holds([]);
    trial.call(kind.add, value(1)).chains();
    trial.holds([value(1)]);
  });

  it('clear() empties it for further use, and returns this', () => {
    for (const values of [[], range(3, 1)]) {
      const trial = start(values);
      trial.call('clear').chains();
      trial.holds([]);
      trial.call('includes', value(1)).gives(false);
      trial.call(kind.add, value(4)).chains();
      trial.holds([value(4)]);
    }
  });
};
