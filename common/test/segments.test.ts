import { range } from '@lifofifo/testing';
import {
  copyRange,
  FallingIterator,
  findInRange,
  forEachSegment,
  moveOut,
  reverseRange,
  RisingIterator,
  sliceRange,
  Watch,
} from '../src';

/** Three blocks, in which each position holds its own number. */
function blocked(length: number) {
  const blocks = range(3).map((block) => range(length, block * length) as unknown[]);
  return { blocks, slotsAt: (position) => blocks[Math.floor(position / length)] };
}

const ranges = range(13).flatMap((start) => range(13 - start, start).map((end) => [start, end]));

it('copies, iterates and reverses every range of three blocks', () => {
  for (const [start, end] of ranges) {
    const storage = blocked(4);
    const rising = range(end - start, start);
    const falling = [...rising].reverse();
    expect(copyRange(storage, start, end)).toEqual(rising);
    expect(sliceRange(storage, start, end)).toStrictEqual(rising);
    expect([...new RisingIterator(storage, start, end, new Watch())]).toEqual(rising);
    expect([...new FallingIterator(storage, start, end, new Watch())]).toEqual(falling);
    reverseRange(storage, start, end);
    expect(storage.blocks.flat()).toEqual([...range(start), ...falling, ...range(12 - end, end)]);
  }
});

it.each([4, 64])('finds the first match within a range alone, in blocks of %i', (length) => {
  for (const value of ['x', NaN, undefined, 0]) {
    for (const [start, end] of ranges.map((ends) => ends.map((n) => (n * length) / 4))) {
      const storage = blocked(length);
      storage.blocks[1][length - 1] = storage.blocks[2][1] = value === 0 ? -0 : value;
      const held = storage.blocks.flat().slice(start, end);
      expect(findInRange(storage, start, end, value)).toBe(
        held.findIndex((x) => [x].includes(value)),
      );
    }
  }
});

it('visits each segment, with its distance from the start', () => {
  const visits = [];
  forEachSegment(blocked(4), 3, 10, (slots, from, to, offset) =>
    visits.push([offset, slots.slice(from, to)]),
  );
  expect(visits).toEqual([
    [0, [3]],
    [1, [4, 5, 6, 7]],
    [5, [8, 9]],
  ]);
});

it('moves values out, and clears their slots alone', () => {
  const [slots, target] = [range(4), ['a', 'b', 'c']];
  moveOut(slots, 2, 4, target, 1);
  expect([slots, target]).toEqual([
    [0, 1, undefined, undefined],
    ['a', 2, 3],
  ]);
});

it('copies into a given array', () => {
  expect(copyRange(blocked(4), 3, 5, ['a', 'b', 'c'])).toEqual([3, 4, 'c']);
});

it.each([24, 25, 1024, 2048, 100_000])(
  'slices %i values into a new, flat array with no holes',
  (count) => {
    const values = range(count + 2048).map((n) => [undefined, [n], n][n % 3]);
    const blocks = range(Math.ceil(values.length / 1024)).map((block) =>
      values.slice(block * 1024, (block + 1) * 1024),
    );
    const storage = { slotsAt: (position) => blocks[position >> 10] };
    for (const start of [0, 1, 1000, 1024]) {
      const array = sliceRange(storage, start, start + count);
      expect(blocks.includes(array)).toBe(false);
      expect([array.length, Object.keys(array).length]).toEqual([count, count]);
      expect(array.findIndex((value, index) => value !== values[start + index])).toBe(-1);
    }
  },
);
