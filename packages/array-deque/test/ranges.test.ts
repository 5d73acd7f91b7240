import { MAX_SLOTS as BLOCK } from '@lifofifo/common';
import { range } from '@lifofifo/testing';
import fc from 'fast-check';
import { ArrayDeque } from '../src';
import { placed } from './placed';

/** Gives the call back if the deque and an array disagree on it, or on what follows. */
function mismatch(original: ArrayDeque<unknown>, args: unknown[]) {
  const [ours, theirs] = [original.clone(), original.toArray()].map((held) => {
    const results = [held.slice(...(args as [])), held.splice(...(args as [number]))];
    const ends = Array.isArray(held)
      ? [held.pop(), held.shift()]
      : [held.popBack(), held.popFront()];
    return JSON.stringify([results, ends, held]);
  });
  return ours === theirs ? [] : [{ size: original.size, args }];
}

// A new deque starts 512 positions from either edge of its page.
it.each([...range(9), ...range(12, 503), ...range(3, -513)])(
  'slices and splices as an array does, from every start and count, with its front at %i',
  (offset) => {
    const wrong = range(11).flatMap((size) => {
      const deque = placed(offset, size);
      return range(2 * size + 3, -size - 1).flatMap((start) =>
        range(size + 3, -1).flatMap((count) =>
          [0, 1, 3, 9].flatMap((added) => mismatch(deque, [start, count, ...range(added, 100)])),
        ),
      );
    });
    expect(wrong).toEqual([]);
  },
);

it('converts odd arguments as an array does', () => {
  const odd = [
    undefined,
    null,
    true,
    '2',
    'x',
    [],
    [2],
    {},
    -0,
    -0.5,
    2.5,
    NaN,
    -Infinity,
    2 ** 53,
  ];
  const deque = placed(509, 6);
  const calls = odd.flatMap((start) => [[start], ...odd.map((count) => [start, count, 'new'])]);
  expect(calls.flatMap((args) => mismatch(deque, args))).toEqual([]);
  for (const bad of [1n, Symbol()] as never[]) {
    expect(() => deque.splice(bad)).toThrow(TypeError);
    expect(() => deque.splice(0, bad)).toThrow(TypeError);
    expect(() => deque.slice(0, bad)).toThrow(TypeError);
  }
  expect(deque.toArray()).toEqual(range(6));
});

it('stays sound when converting an argument empties it', () => {
  const deque = placed(0, 5);
  const sly = { valueOf: () => (deque.clear(), 3) } as never;
  expect([deque.splice(1, sly, 'a'), deque.toArray()]).toEqual([[], ['a']]);
});

it('slices and splices across blocks', () => {
  const nearEdge = fc.tuple(fc.nat(8), fc.integer({ min: -1, max: 1 }));
  const amount = fc.oneof(
    fc.nat(5000),
    nearEdge.map(([n, by]) => Math.max((n * BLOCK) / 2 + by, 0)),
  );
  const property = fc.property(
    amount,
    amount,
    amount,
    amount,
    amount,
    (offset, size, start, count, added) => {
      expect(
        mismatch(placed(offset, size), [start % (size + 1), count, ...range(added, 1e4)]),
      ).toEqual([]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});

it.each([0, 1, 300, 511, 512, 700])(
  'removes or inserts one value far from both ends, with its front at %i',
  (offset) => {
    const wrong = [1000, 1024, 5000].flatMap((size) =>
      [0.11, 0.45, 0.55, 0.89].flatMap((part) => {
        const [deque, index] = [placed(offset, size), Math.round(size * part)];
        return [...mismatch(deque, [index, 1]), ...mismatch(deque, [index, 0, 'new'])];
      }),
    );
    expect(wrong).toEqual([]);
  },
);

it('takes all its values in one splice, and adds to none', () => {
  const deque = ArrayDeque.of(1, 2, 3);
  expect([deque.splice(0, 3), deque.splice(0, 0, 1, 2), deque.toArray()]).toEqual([
    [1, 2, 3],
    [],
    [1, 2],
  ]);
});

it('removes the last of eight at index -1', () => {
  const deque = placed(0, 8);
  expect([deque.removeAt(-1), deque.toArray()]).toEqual([7, range(7)]);
});

it('names the method that refuses an index', () => {
  const deque = placed(0, 2);
  expect(() => deque.set(2, 0)).toThrow('set() takes an index within a size of 2, but got 2.');
  expect(() => deque.set('1' as never, 0)).toThrow("set() takes an integer, but got '1'.");
  expect(() => deque.removeAt(0.5)).toThrow('removeAt() takes an integer, but got 0.5.');
});

it('shows a predicate every value in place, and removes none once it has changed the deque', () => {
  const deque = placed(0, 3);
  const seen: string[] = [];
  deque.removeWhere((n) => seen.push(deque.toArray().join()) && n === 0);
  expect(seen).toEqual(Array(3).fill('0,1,2'));
  expect(() => deque.removeWhere((n) => n === 1 || deque.pushFront('x'))).toThrow(TypeError);
  expect(deque.toArray()).toEqual(['x', 1, 2]);
});

it('puts a long batch back by pushFront, where spreading it into splice overflows', () => {
  const deque = placed(0, 200_001);
  const batch = deque.splice(0, 200_000);
  expect(() => deque.splice(0, 0, ...batch)).toThrow(/call stack/);
  for (let i = batch.length - 1; i >= 0; i--) deque.pushFront(batch[i]);
  expect(deque.toArray().join()).toBe(range(200_001).join());
});

it("can give pushBack to an array's forEach, with itself as thisArg, and not without", () => {
  const deque = placed(0, 0);
  [1, 2].forEach(deque.pushBack, deque);
  expect(() => [3].forEach(deque.pushBack)).toThrow(TypeError);
  expect(deque.toArray()).toEqual([1, 2]);
});
