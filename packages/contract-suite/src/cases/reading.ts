import type { Cases } from '../trial';
import { AWKWARD, MANY, range } from '../values';

export const reading: Cases = ({ it, start, kind }) => {
  it('is read in the order it was built', () => {
    for (const values of [[], [1], [1, 2, 3], AWKWARD]) start(values).holds(values);
  });

  it('is built from 200,000 values', () => {
    start(range(MANY)).holds(range(MANY));
  });

  it('is not empty when it holds only undefined', () => {
    start([undefined]).holds([undefined]);
  });

  it('at() agrees with Array#at for any index', () => {
    const odd = [
      -0,
      0.9,
      -0.9,
      1.5,
      -1.5,
      2.9,
      -3.5,
      NaN,
      Infinity,
      -Infinity,
      2 ** 32,
      -(2 ** 32),
    ];
    for (const values of [[], ['a'], ['a', 'b', 'c']]) {
      const trial = start(values);
      for (const index of [...range(11, -5), ...odd]) {
        trial.call('at', index).gives(values.at(index));
      }
      trial.holds(values);
    }
  });

  it('includes() finds each value that is there, NaN too, and no other', () => {
    for (const held of AWKWARD) {
      const trial = start(['a', held, 'b']);
      for (const sought of [...AWKWARD, 'a', 'b', '1', [], {}]) {
        trial.call('includes', sought).gives(['a', held, 'b'].includes(sought));
      }
    }
  });

  it('includes() does not find a value that has left, or an unused slot', () => {
    const trial = start([1, 2]);
    for (const value of [1, 2]) {
      trial.call(kind.remove).gives(value);
      trial.call('includes', value).gives(false);
      trial.call('includes', undefined).gives(false);
    }
  });

  it('survives a trip through JSON', () => {
    const json = start([1, 2]).step('JSON.stringify(it)', (subject) => JSON.stringify(subject));
    json.gives('[1,2]');
    start(JSON.parse(json.succeeds()) as unknown[]).holds([1, 2]);
  });
};
