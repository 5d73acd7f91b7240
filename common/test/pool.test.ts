import { range } from '@lifofifo/testing';
import { MAX_SLOTS, recycle, takeBlock } from '../src';

it('gives each of at most 16 blocks back once, and then makes new ones', () => {
  const recycled = range(20).map(takeBlock);
  recycled.forEach(recycle);
  const taken = range(20).map(takeBlock);
  expect(taken.filter((block) => recycled.includes(block))).toHaveLength(16);
  expect([new Set(taken).size, ...new Set(taken.map(({ length }) => length))]).toEqual([
    20,
    MAX_SLOTS,
  ]);
});
