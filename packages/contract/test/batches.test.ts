// removeUpTo makes room for values that have not come yet. None of that room may show.
import { fail, range, thrownBy } from '@lifofifo/testing';
import { removeUpTo } from '../src';
import { MAX_CAPACITY } from '../src/grow';

/** A backing whose drain gives 0 to `count - 1` and then calls `end`, and whose size must not be read. */
const giving = (count, end = () => {}) => ({
  get size() {
    return fail();
  },
  peek() {},
  *drain() {
    for (let n = 0; n < count; n++) yield n;
    end();
  },
});

describe.each([81, 82, 83, 328, 329, 5000])('when %i values come', (available) => {
  it.each([82, 83, 328, 329, 5000, 2 ** 53, Infinity])('gives at most %d, and no hole', (count) => {
    expect(removeUpTo(giving(available), count)).toStrictEqual(range(Math.min(available, count)));
  });

  it('gives an error exactly those', () => {
    const error = thrownBy(() => removeUpTo(giving(available, fail), 6000));
    expect(error.removed).toStrictEqual(range(available));
  });
});

it.each([-1, 0, 2])('gives %i more values than it ever makes room for', (more) => {
  const removed = removeUpTo(giving(MAX_CAPACITY + more), Infinity);
  expect(removed).toHaveLength(MAX_CAPACITY + more);
  expect(removed.findIndex((value, index) => value !== index)).toBe(-1);
});
