// On an implementation that shares no code with ours. `testing` runs them on each of our classes.
import { PlainDeque, PlainQueue, PlainStack } from '@lifofifo/testing/plain.js';
import { findIndex, RemovalError, removeUpTo, removeWhile } from '../src';

describe.each([PlainQueue, PlainStack, PlainDeque])('on %p', (Class) => {
  it.each([
    [0, [], [5, 20, 30]],
    [10, [5], [20, 30]],
    [99, [5, 20, 30], []],
  ])(
    'removeWhile() removes the times up to %i, and leaves the first later one',
    (cutoff, gone, left) => {
      const times = new Class([5, 20, 30]);
      expect([removeWhile(times, (time) => time <= cutoff), times.toArray()]).toEqual([gone, left]);
    },
  );

  it('removeWhile() passes each value alone, once those before it have gone', () => {
    const collection = new Class([undefined, NaN, -0]);
    const calls: unknown[][] = [];
    removeWhile(collection, (...args) => calls.push([...args, collection.size]));
    expect(calls).toEqual([
      [undefined, 3],
      [NaN, 2],
      [-0, 1],
    ]);
  });

  it('removeWhile() has removed what its predicate accepted before it threw', () => {
    const collection = new Class([1, 2, 0.5, 4]);
    expect(() => removeWhile(collection, BigInt)).toThrow(RemovalError);
    expect(collection.toArray()).toEqual([0.5, 4]);
  });

  it.each([true, false])(
    'removeWhile() stops at a predicate that takes a value and says %s',
    (answer) => {
      for (const values of [[1, 2], [undefined]]) {
        const collection = new Class(values);
        expect(() => removeWhile(collection, () => (collection.take(), answer))).toThrow(
          new TypeError('The predicate of removeWhile() must not change which value is next.'),
        );
        expect(collection.toArray()).toEqual(values.slice(1));
      }
    },
  );

  it.each([0, -0, 1, 3, 4, Infinity])('removeUpTo() removes %d values, or all', (count) => {
    const values = [1, undefined, 3];
    const collection = new Class(values);
    expect([removeUpTo(collection, count), collection.toArray()]).toEqual([
      values.slice(0, count),
      values.slice(count),
    ]);
  });

  it('findIndex() stops at the first value accepted, and passes each alone', () => {
    const collection = new Class([1, undefined, undefined]);
    const isMissing = jest.fn((value) => value === undefined);
    expect([findIndex(collection, isMissing), findIndex(collection, () => 0)]).toEqual([1, -1]);
    expect(isMissing.mock.calls).toEqual([[1], [undefined]]);
  });
});

it('lets the predicate of removeWhile() add at the back', () => {
  const queue = new PlainQueue([1]);
  expect(removeWhile(queue, (n) => n < 3 && queue.enqueue(n + 1))).toEqual([1, 2]);
});

describe('a bad argument', () => {
  const view = { size: 1, peek: () => 1, [Symbol.iterator]: () => [1].values() };

  it.each([removeWhile, removeUpTo, findIndex])(
    'to %p is named, if it is no collection',
    (call) => {
      for (const [bad, got] of [
        [Object.assign([1], { peek: () => 1 }), 'an array'],
        [new Set([1]), 'an object'],
        [{ ...view, [Symbol.iterator]: undefined }, 'an object'],
        [null, 'null'],
      ]) {
        expect(() => call(bad, Boolean)).toThrow(
          new TypeError(
            `${call.name}() takes a Collection, such as a stack or a queue, but got ${got}.`,
          ),
        );
      }
    },
  );

  it('is a read-only view, except to findIndex', () => {
    expect(() => removeWhile(view, Boolean)).toThrow(TypeError);
    expect(findIndex(view, Boolean)).toBe(0);
  });

  it.each([removeWhile, findIndex])('to %p is named, if it is no function', (call) => {
    expect(() => call(new PlainQueue([]), 5)).toThrow(
      new TypeError(`${call.name}() takes a function as its predicate, but got 5.`),
    );
  });

  it.each([-1, 1.5, NaN, -Infinity, '1', 1n, undefined])(
    'as a count, such as %p, removes nothing',
    (count) => {
      const queue = new PlainQueue([1]);
      expect(() => removeUpTo(queue, count)).toThrow(RangeError);
      expect(() => removeUpTo(queue, count)).toThrow(
        /^removeUpTo\(\) takes an integer of at least 0/,
      );
      expect(queue.size).toBe(1);
    },
  );
});
