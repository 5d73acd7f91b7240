import { range } from '@lifofifo/testing';
import { checkedOffset, offsetToSet, rangeToSlice, rangeToSplice } from '../src';

const INDEXES = [...range(13, -6), 1.5, -1.5, NaN, Infinity, -Infinity, undefined];

it('finds the ranges that Array#slice and Array#splice take', () => {
  for (const first of INDEXES) {
    for (const second of INDEXES) {
      const sliced = rangeToSlice({ size: 4 }, first, second ?? Infinity);
      expect(range(sliced.count, sliced.from)).toEqual(range(4).slice(first, second));
      const spliced = rangeToSplice({ size: 4 }, first, second);
      expect(range(spliced.count, spliced.from)).toEqual(range(4).splice(first, second));
    }
  }
});

it('takes only an integer as an index that changes a value', () => {
  expect([0, -1, 4].map((index) => checkedOffset('removeAt', index, 4))).toEqual([0, 3, -1]);
  expect(() => checkedOffset('removeAt', 0.5, 4)).toThrow(/removeAt.* an integer/);
  expect(offsetToSet(-1, 4)).toBe(3);
  expect(() => offsetToSet(4, 4)).toThrow(/within a size of 4, but got 4/);
});
