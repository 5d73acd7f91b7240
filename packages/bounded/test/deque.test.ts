import { range } from '@lifofifo/testing';
import Denque from 'denque';
import fc from 'fast-check';
import { BoundedDeque } from '../src';
import { refused } from './kinds';

it('evicts from the other end, and reports once the new value is in', () => {
  const seen: unknown[] = [];
  const onEvict = function (this: unknown, value) {
    seen.push([this, value, deque.toArray()]);
  };
  const deque = new BoundedDeque({ capacity: 2, overflow: 'evict', onEvict }, [1, 2]);
  deque.pushFront(0).pushBack(3);
  expect(seen).toEqual([
    [undefined, 2, [0, 1]],
    [undefined, 0, [1, 3]],
  ]);
});

it.each(['pushFront', 'pushBack'])("refuses %s() when full, under 'throw'", (push) => {
  const deque = new BoundedDeque({ capacity: 1 }, [1]);
  expect([refused(() => deque[push](2)), deque.toArray()]).toEqual([[2], [1]]);
});

describe.each(['throw', 'evict'] as const)("when full, under '%s'", (overflow) => {
  const onEvict = jest.fn();
  const full = () => new BoundedDeque<unknown>({ capacity: 3, overflow, onEvict }, range(3));

  it('refuses a splice whose result would not fit, and changes nothing', () => {
    const deque = full();
    const iterator = deque.values();
    expect(refused(() => deque.splice(1, 1, 'a', 'b'))).toEqual(['a', 'b']);
    expect(refused(() => deque.splice(3, 9, 'a'))).toEqual(['a']);
    expect([...iterator]).toEqual(range(3));
  });

  it('edits in place without evicting', () => {
    const deque = full();
    expect(deque.splice(1, 2, 'a', 'b')).toEqual([1, 2]);
    expect(deque.rotate(1).rotate(-1).reverse().set(0, 'c').toArray()).toEqual(['c', 'a', 0]);
    expect(onEvict).not.toHaveBeenCalled();
  });
});

it('matches a denque that has a capacity, call for call', () => {
  const names = { push: 'pushBack', unshift: 'pushFront', pop: 'popBack', shift: 'popFront' };
  const runs = fc.array(
    fc.tuple(fc.constantFrom(...Object.keys(names), 'push', 'unshift'), fc.nat(2500)),
  );
  const property = fc.property(
    fc.constantFrom(1, 2, 8, 1023, 1024, 1025, 3072),
    runs,
    (capacity, runs) => {
      const ours = new BoundedDeque({ capacity, overflow: 'evict' });
      const theirs = new Denque<number>([], { capacity });
      for (const [name, count] of runs) {
        for (const value of range(count)) {
          ours[names[name]](value);
          theirs[name](value);
        }
        expect(ours.toArray().join()).toBe(theirs.toArray().join());
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('differs from denque on a capacity of 0, and on too many initial values', () => {
  expect(new Denque([1], { capacity: 0 }).push(2)).toBe(2);
  expect(() => new BoundedDeque({ capacity: 0 })).toThrow(RangeError);
  expect(new Denque([1, 2, 3], { capacity: 2 }).toArray()).toEqual([1, 2, 3]);
  expect(new BoundedDeque({ capacity: 2, overflow: 'evict' }, [1, 2, 3]).toArray()).toEqual([2, 3]);
});

it('refuses a splice that denque would evict for', () => {
  const theirs = new Denque([1, 2, 3], { capacity: 3 });
  theirs.splice(1, 0, 9);
  expect([theirs.length, theirs.toArray().includes(9)]).toEqual([3, true]);
  const ours = new BoundedDeque({ capacity: 3, overflow: 'evict' }, [1, 2, 3]);
  expect(refused(() => ours.splice(1, 0, 9))).toEqual([9]);
});

it.each([undefined, Infinity])(
  "has no limit with Infinity, as denque's has with %p",
  (capacity) => {
    const theirs = new Denque<number>([], { capacity });
    const ours = new BoundedDeque({ capacity: capacity ?? Infinity, overflow: 'evict' });
    for (const value of range(50)) expect(ours.pushBack(value).size).toBe(theirs.push(value));
    expect(() => new BoundedDeque({ capacity: undefined as never })).toThrow(RangeError);
  },
);
