import type { Cases } from '../context';
import { add, addAll, addItself } from '../operations';

export const adding: Cases = ({ it, start, kind, anyValue, value, range, awkward, many }) => {
  it(`${kind.add}() adds its arguments one after another, and returns this`, () => {
    for (const values of [[], range(1, 1), range(3, 1), awkward]) {
      const trial = start(range(2, 8));
      trial.holds(add(kind, ...values)(trial, range(2, 8)));
    }
  });

  it(`${kind.add}() keeps any value as it is`, () => {
    for (const each of awkward) {
      const trial = start([]);
      trial.call(kind.add, each).chains();
      trial.holds([each]);
      trial.call(kind.remove).givesValue(each);
    }
  });

  it(`${kind.addAll}() reads any iterable, and returns this`, () => {
    const array = range(3, 1);
    function* generate(): Generator<unknown> {
      yield* array;
    }
    const sources: [Iterable<unknown>, unknown[]][] = [
      [array, array],
      [new Map(array.entries()).values(), array],
      [generate(), array],
    ];
    if (anyValue) sources.push([new Set(array), array], ['abc', ['a', 'b', 'c']]);
    for (const [source, values] of sources) {
      const trial = start([value(0)]);
      trial.call(kind.addAll, source).chains();
      trial.holds(kind.after([value(0)], values));
    }
  });

  it(`${kind.addAll}() keeps any value as it is, and leaves its argument alone`, () => {
    const trial = start([]);
    const values = [...awkward];
    trial.holds(addAll(kind, values)(trial, []));
    trial.call(kind.add, value(2)).chains();
    trial.step('read the argument', () => values).lists(awkward);
  });

  it(`${kind.addAll}() takes ${many.toLocaleString('en')} values`, () => {
    const trial = start([]);
    trial.holds(addAll(kind, range(many))(trial, []));
  });

  it(`${kind.addAll}() of the collection itself adds one copy`, () => {
    const trial = start(range(3, 1));
    trial.holds(addItself(kind)(trial, range(3, 1)));
  });

  it(`${kind.addAll}() keeps what an iterable gave before it threw`, () => {
    function* failing(): Generator<unknown> {
      yield* range(2, 1);
      throw new SyntaxError('half way');
    }
    const trial = start([value(0)]);
    trial.call(kind.addAll, failing()).throws(SyntaxError);
    trial.holds(kind.after([value(0)], range(2, 1)));
    trial.call(kind.add, value(3)).chains();
    trial.holds(kind.after([value(0)], range(3, 1)));
  });

  it(`${kind.addAll}() refuses what is not iterable, and changes nothing`, () => {
    const trial = start(range(2, 1));
    for (const bad of [5, {}, { length: 1, 0: value(3) }, null, undefined]) {
      trial.call(kind.addAll, bad).throws(TypeError);
      trial.holds(range(2, 1));
    }
  });
};
