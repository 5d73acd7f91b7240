import type { Cases } from '../../context';
import { integers, NOT_INTEGERS } from '../../values';
import { removeAt } from './operations';

export const byIndex: Cases = ({ it, start, range, awkward }) => {
  const values = range(3, 5);
  const [extra] = range(1, 9);

  it('set() replaces one value, counts a negative index from the back, and returns this', () => {
    for (const index of [...integers(6, -3), -0]) {
      for (const value of awkward) {
        const trial = start(values);
        trial.call('set', index, value).chains();
        trial.holds(values.map((old, i) => (i === index || i === index + 3 ? value : old)));
      }
    }
  });

  it('set() refuses an index outside the deque, and changes nothing', () => {
    for (const held of [[], values]) {
      const trial = start(held);
      for (const index of [held.length, -held.length - 1, 2 ** 32, -(2 ** 32)]) {
        trial.call('set', index, extra).throws(RangeError);
      }
      trial.holds(held);
    }
  });

  it('removeAt() takes the value at any index, and nothing from outside the deque', () => {
    for (const held of [[], values, range(8), awkward]) {
      for (const index of [...integers(29, -14), -0, 2 ** 32, -(2 ** 32)]) {
        const trial = start(held);
        trial.holds(removeAt(index)(trial, held));
      }
    }
  });

  for (const method of ['set', 'removeAt'] as const) {
    it(`${method}() refuses an index that is not an integer, and changes nothing`, () => {
      for (const held of [[], values]) {
        const trial = start(held);
        for (const index of NOT_INTEGERS) trial.call(method, index, extra).throws(RangeError);
        trial.holds(held);
      }
    });
  }
};
