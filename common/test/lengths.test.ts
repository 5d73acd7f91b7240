import { findSlot, lengthFor, newArray } from '../src';

it('rounds a count up to the length of a block', () => {
  expect([0, 8, 9, 1024, 5000].map(lengthFor)).toEqual([8, 8, 16, 1024, 1024]);
});

it('makes a long array without asking for one that V8 would keep as a dictionary', () => {
  const Real = Array;
  const asked: number[] = [];
  globalThis.Array = new Proxy(Real, {
    construct: (_, [length]) => (asked.push(length), new Real(length)),
  });
  try {
    expect([3, 2 ** 25 + 1].map((length) => newArray(length).length)).toEqual([3, 2 ** 25 + 1]);
  } finally {
    globalThis.Array = Real;
  }
  expect(Math.max(...asked)).toBeLessThanOrEqual(2 ** 25);
});

it('refuses a length that no array can have', () => {
  expect(() => newArray(135e6)).toThrow('Invalid array length');
});

it('finds NaN in a long segment only if it is there', () => {
  const slots = [NaN, ...Array(100).keys(), NaN];
  expect([findSlot(slots, 1, 102, NaN), findSlot(slots, 1, 101, NaN)]).toEqual([101, -1]);
  expect(findSlot(slots.slice(0, 101), 1, 101, NaN)).toBe(-1);
});
