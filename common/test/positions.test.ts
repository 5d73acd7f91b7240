import { positionAt, rotation, sameValueZero } from '../src';

it('finds the position that Array#at reads', () => {
  for (const index of [0, 2, 3, -1, -3, -4, 1.9, -0.5, NaN, Infinity, '1', undefined, null]) {
    expect(positionAt(index as number, 3)).toBe([0, 1, 2].at(index as number) ?? -1);
  }
});

it('wraps a rotation, and refuses a fraction', () => {
  expect([0, 2, 5, 7, -1, -10].map((n) => rotation('rotate', n, 5))).toEqual([0, 2, 0, 2, 4, 0]);
  expect(rotation('rotate', 3, 0)).toBe(0);
  expect(() => rotation('rotate', 0.5, 0)).toThrow(RangeError);
});

it('compares as Array#includes does', () => {
  const values = [0, -0, NaN, '0', undefined, null];
  for (const a of values) for (const b of values) expect(sameValueZero(a, b)).toBe([a].includes(b));
});
