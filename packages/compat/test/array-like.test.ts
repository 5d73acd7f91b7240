import { range } from '@lifofifo/testing';
import fc from 'fast-check';
import { Queue, Stack } from '../src/array-like';

describe.each([
  ['Stack', Stack, 'pop', -1],
  ['Queue', Queue, 'shift', 0],
])('%s', (name, Class, remove, next) => {
  it('matches an array through its bound methods, with an iterator open', () => {
    const values = fc.array(fc.constantFrom(1, 2, NaN, undefined, null), { maxLength: 3 });
    const calls = fc.array(fc.tuple(fc.constantFrom('push', 'remove', 'open', 'next'), values), {
      maxLength: 60,
      size: 'max',
    });
    const property = fc.property(values, calls, (initial, calls) => {
      const [ours, array] = [new Class(new Map(initial.entries()).values()), [...initial]];
      const { push, peek, [remove]: take } = ours;
      const open = () => [ours[Symbol.iterator](), array.values()];
      let iterators = open();
      for (const [method, args] of calls) {
        if (method === 'push') expect(push(...args)).toBe(array.push(...args));
        if (method === 'remove') expect(take()).toBe(array[remove]());
        if (method === 'open') iterators = open();
        if (method === 'next') expect(iterators[0].next()).toEqual(iterators[1].next());
        expect([ours.length, peek(), [...ours]]).toEqual([array.length, array.at(next), array]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('runs a search that pushes as it iterates, over many blocks', () => {
    const pending = new Class([0]);
    for (const n of pending) if (2 * n + 2 < 200_001) pending.push(2 * n + 1, 2 * n + 2);
    expect([...pending].join()).toBe(range(200_001).join());
  });

  it("binds a subclass's override, and compares by content", () => {
    class Doubling extends (Class as typeof Stack<number>) {
      override push(n: number) {
        return super.push(n * 2);
      }
    }
    const doubling = new Doubling();
    [1, 2].forEach(doubling.push);
    expect(doubling).toEqual(new Doubling([2, 4]));
  });

  it('refuses what is not iterable', () => {
    expect(() => new Class(5 as never)).toThrow(
      `new ${name}() takes an iterable, such as an array, but got 5.`,
    );
  });
});
