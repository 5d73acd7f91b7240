import { fail, range, thrownBy } from '@lifofifo/testing';
import { removeUpTo } from '../src';

/** A backing that claims a size, and whose drain gives 0 to `count - 1` and then calls `end`. */
const giving = (count, size, end = () => {}) => ({
  get size() {
    return size();
  },
  peek() {},
  *drain() {
    for (let n = 0; n < count; n++) yield n;
    end();
  },
});

it.each([1, 100, 101, 2 ** 25])('takes up to %i values without reading a slow size', (count) => {
  expect(removeUpTo(giving(100, fail), count)).toStrictEqual(range(Math.min(100, count)));
});

describe.each([0, 3, 2 ** 25 + 1])('when the size is %i and three values come', (size) => {
  it('gives those, and none of the room that it made', () => {
    expect(
      removeUpTo(
        giving(3, () => size),
        Infinity,
      ),
    ).toStrictEqual(range(3));
  });

  it('gives an error exactly those', () => {
    const error = thrownBy(() =>
      removeUpTo(
        giving(3, () => size, fail),
        Infinity,
      ),
    );
    expect(error.removed).toStrictEqual(range(3));
  });
});

it('removes nothing if no array can hold the batch', () => {
  const end = jest.fn();
  expect(
    thrownBy(() =>
      removeUpTo(
        giving(0, () => 135e6, end),
        Infinity,
      ),
    ).name,
  ).toBe('RangeError');
  expect(end).not.toHaveBeenCalled();
});

it("uses another version's hook, unless that declines", () => {
  const hooked = (hook) =>
    Object.assign(giving(3, fail), { [Symbol.for('lifofifo.removeUpTo')]: hook });
  expect([(count) => [count], () => undefined].map((hook) => removeUpTo(hooked(hook), 2))).toEqual([
    [2],
    [0, 1],
  ]);
});
