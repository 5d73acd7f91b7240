import { atMost } from '../../callbacks';
import type { Cases } from '../../context';
import { integers } from '../../values';
import { removeValue, removeWhere } from './operations';

export const searching: Cases = (context) => {
  const { it, start, range, awkward, lookalikes, many, maxSize } = context;

  it('indexOf() and remove() find the first match that includes() would, NaN too', () => {
    for (const values of [[], range(2, 1), awkward.concat(awkward).slice(0, maxSize)]) {
      for (const value of [...awkward, ...lookalikes]) {
        const trial = start(values);
        trial.holds(removeValue(value)(trial, values));
      }
    }
  });

  it('removeWhere() removes any choice of values, and returns how many', () => {
    const values = range(6);
    for (const choice of integers(2 ** 6)) {
      const trial = start(values);
      trial.holds(removeWhere((index) => (choice >> index) % 2 === 1)(trial, values));
    }
  });

  it('removeWhere() passes each value once and alone, and takes any truthy answer', () => {
    const trial = start(awkward);
    trial.holds(removeWhere((index) => awkward[index])(trial, awkward));
  });

  it(`removeWhere() takes a few values out of ${many.toLocaleString('en')}`, () => {
    const trial = start(range(many));
    trial.holds(removeWhere((index) => index % 2000 === 7)(trial, range(many)));
  });

  it('removeWhere() has removed what its predicate accepted before it threw', () => {
    const trial = start(range(7));
    let calls = 0;
    const evenUntilFour = (): boolean => {
      if (calls === 4) throw new SyntaxError('half way');
      return calls++ % 2 === 0;
    };
    trial.call('removeWhere', evenUntilFour).throws(SyntaxError);
    trial.holds([1, 3, 4, 5, 6].map(context.value));
  });

  it('removeWhere() throws when its predicate changes the deque, whatever it answers', () => {
    for (const answer of [true, false]) {
      const trial = start(range(1, 1));
      const predicate = atMost(
        1,
        () => (trial.call('popBack').givesValue(context.value(1)), answer),
      );
      trial.call('removeWhere', predicate).throws(TypeError);
      trial.holds([]);
    }
  });

  it('removeWhere() refuses what is not a function, even when empty', () => {
    for (const values of [[], range(1, 1)]) {
      for (const bad of [undefined, 1, {}]) {
        start(values).call('removeWhere', bad).throws(TypeError);
      }
    }
  });
};
