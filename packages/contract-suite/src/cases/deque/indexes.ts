import type { Cases } from '../../trial';
import { AWKWARD, NOT_INTEGERS, range } from '../../values';
import { removeAt } from './operations';

export const byIndex: Cases = ({ it, start }) => {
  const values = ['a', 'b', 'c'];

  it('set() replaces one value, counts a negative index from the back, and returns this', () => {
    for (const index of [...range(6, -3), -0]) {
      for (const value of AWKWARD) {
        const trial = start(values);
        trial.call('set', index, value).chains();
        trial.holds(values.map((old) => (old === values.at(index) ? value : old)));
      }
    }
  });

  it('set() refuses an index outside the deque, and changes nothing', () => {
    for (const held of [[], values]) {
      const trial = start(held);
      for (const index of [held.length, -held.length - 1, 2 ** 32, -(2 ** 32)]) {
        trial.call('set', index, 'x').throws(RangeError);
      }
      trial.holds(held);
    }
  });

  it('removeAt() takes the value at any index, and nothing from outside the deque', () => {
    for (const held of [[], values, range(8), AWKWARD]) {
      for (const index of [...range(29, -14), -0, 2 ** 32, -(2 ** 32)]) {
        const trial = start(held);
        trial.holds(removeAt(index)(trial, held));
      }
    }
  });

  for (const method of ['set', 'removeAt'] as const) {
    it(`${method}() refuses an index that is not an integer, and changes nothing`, () => {
      for (const held of [[], values]) {
        const trial = start(held);
        for (const index of NOT_INTEGERS) trial.call(method, index, 'x').throws(RangeError);
        trial.holds(held);
      }
    });
  }
};
