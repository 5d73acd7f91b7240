import type { Cases } from '../../trial';
import { AWKWARD, MANY, range } from '../../values';
import { removeValue, removeWhere } from './operations';

export const searching: Cases = ({ it, start }) => {
  it('indexOf() and remove() find the first match that includes() would, NaN too', () => {
    for (const values of [[], [1, 2], AWKWARD.concat(AWKWARD)]) {
      for (const value of [...AWKWARD, '1', [], {}]) {
        const trial = start(values);
        trial.holds(removeValue(value)(trial, values));
      }
    }
  });

  it('removeWhere() removes any choice of values, and returns how many', () => {
    const values = range(6);
    for (const choice of range(2 ** 6)) {
      const trial = start(values);
      trial.holds(removeWhere((n) => (choice >> (n as number)) % 2 === 1)(trial, values));
    }
  });

  it('removeWhere() passes each value once and alone, and takes any truthy answer', () => {
    const trial = start(AWKWARD);
    const calls: unknown[][] = [];
    const predicate = (...args: unknown[]): unknown => (calls.push(args), args[0]);
    trial.call('removeWhere', predicate).gives(AWKWARD.filter(Boolean).length);
    trial.step('the arguments it passed', () => calls.flat()).lists(AWKWARD);
    trial.holds(AWKWARD.filter((value) => !value));
  });

  it('removeWhere() takes a hundred values out of 200,000', () => {
    const trial = start(range(MANY));
    trial.holds(removeWhere((n) => (n as number) % 2000 === 7)(trial, range(MANY)));
  });

  it('removeWhere() has removed what its predicate accepted before it threw', () => {
    const trial = start(range(7));
    const evenUntilFour = (n: number): boolean => {
      if (n === 4) throw new SyntaxError('half way');
      return n % 2 === 0;
    };
    trial.call('removeWhere', evenUntilFour).throws(SyntaxError);
    trial.holds([1, 3, 4, 5, 6]);
  });

  it('removeWhere() throws when its predicate changes the deque, whatever it answers', () => {
    for (const answer of [true, false]) {
      const trial = start([1]);
      const predicate = (): boolean => (trial.call('popBack').gives(1), answer);
      trial.call('removeWhere', predicate).throws(TypeError);
      trial.holds([]);
    }
  });

  it('removeWhere() refuses what is not a function, even when empty', () => {
    for (const values of [[], [1]]) {
      for (const bad of [undefined, 1, {}]) {
        start(values).call('removeWhere', bad).throws(TypeError);
      }
    }
  });
};
