import { add, addAll, addItself } from '../operations';
import type { Cases } from '../trial';
import { AWKWARD, MANY, range } from '../values';

export const adding: Cases = ({ it, start, kind }) => {
  it(`${kind.add}() adds its arguments one after another, and returns this`, () => {
    for (const values of [[], [1], [1, 2, 3], AWKWARD]) {
      const trial = start(['a', 'b']);
      trial.holds(add(kind, ...values)(trial, ['a', 'b']));
    }
  });

  it(`${kind.add}() keeps any value as it is`, () => {
    for (const value of AWKWARD) {
      const trial = start([]);
      trial.call(kind.add, value).chains();
      trial.holds([value]);
      trial.call(kind.remove).gives(value);
    }
  });

  it(`${kind.addAll}() reads any iterable, and returns this`, () => {
    function* letters(): Generator<string> {
      yield* 'abc';
    }
    for (const values of [['a', 'b', 'c'], new Set('abc'), letters(), 'abc']) {
      const trial = start([0]);
      trial.call(kind.addAll, values).chains();
      trial.holds(kind.after([0], ['a', 'b', 'c']));
    }
  });

  it(`${kind.addAll}() keeps any value as it is, and leaves its argument alone`, () => {
    const trial = start([]);
    const values = [...AWKWARD];
    trial.holds(addAll(kind, values)(trial, []));
    trial.call(kind.add, 'more').chains();
    trial.step('read the argument', () => values).lists(AWKWARD);
  });

  it(`${kind.addAll}() takes 200,000 values`, () => {
    const trial = start([]);
    trial.holds(addAll(kind, range(MANY))(trial, []));
  });

  it(`${kind.addAll}() of the collection itself adds one copy`, () => {
    const trial = start([1, 2, 3]);
    trial.holds(addItself(kind)(trial, [1, 2, 3]));
  });

  it(`${kind.addAll}() keeps what an iterable gave before it threw`, () => {
    function* failing(): Generator<number> {
      yield* [1, 2];
      throw new SyntaxError('half way');
    }
    const trial = start([0]);
    trial.call(kind.addAll, failing()).throws(SyntaxError);
    trial.holds(kind.after([0], [1, 2]));
    trial.call(kind.add, 3).chains();
    trial.holds(kind.after([0], [1, 2, 3]));
  });

  it(`${kind.addAll}() refuses what is not iterable, and changes nothing`, () => {
    const trial = start([1, 2]);
    for (const bad of [5, {}, { length: 1, 0: 'a' }, null, undefined]) {
      trial.call(kind.addAll, bad).throws(TypeError);
      trial.holds([1, 2]);
    }
  });
};
