// The functions on backings that are unlike ours: they copy, spill, evict, reorder or throw.
import { fail, range, thrownBy } from '@lifofifo/testing';
import { minimalClasses } from '@lifofifo/testing/minimal.js';
import { PlainQueue, PlainStack } from '@lifofifo/testing/plain.js';
import * as contract from '../src';

const { findIndex, removeUpTo, removeWhile } = contract;
const { MinimalQueue, MinimalStack } = minimalClasses(contract);
const jobs = (count) => range(count).map((id) => ({ id }));

describe.each([MinimalQueue, MinimalStack])('on a %p that returns copies', (Base) => {
  describe.each([
    ['of every value', () => true],
    ['of the values that it has spilled', ({ id }) => id > 1],
  ])('%s', (_which, isCopied) => {
    class Copying extends Base {
      read(index) {
        const value = super.read(index);
        return isCopied(value) ? { ...value } : value;
      }
    }

    it.each([0, 1, 4, 5])(
      'removeWhile() removes %i values, and returns those it removed',
      (count) => {
        const values = jobs(5);
        const collection = new Copying(values);
        const removed = removeWhile(collection, ({ id }) => id < count);
        expect(removed.map((job) => values.indexOf(job))).toEqual(range(count));
        expect(collection.items).toEqual(values.slice(count));
      },
    );

    it('removeWhile() notices a change of size, and loses nothing', () => {
      const collection = new Copying(jobs(5));
      const error = thrownBy(() =>
        removeWhile(collection, ({ id }) => id < 2 || collection.drain().next()),
      );
      expect([error.name, error.removed, collection.size]).toEqual(['TypeError', jobs(2), 2]);
    });

    it('the other two work', () => {
      const collection = new Copying(jobs(5));
      expect([findIndex(collection, ({ id }) => id === 3), removeUpTo(collection, 3)]).toEqual([
        3,
        jobs(3),
      ]);
    });
  });
});

describe('removeWhile()', () => {
  it('ignores a dequeue that means something else', () => {
    class Odd extends PlainStack {
      dequeue = () => this.items.pop();
    }
    const stack = new Odd([1, 2, 3, 4]);
    expect([removeWhile(stack, (n) => n < 3), stack.items]).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  it.each([PlainQueue, PlainStack])('ends on a %p that has values and gives none', (Class) => {
    const locked = Object.assign(new Class([1, 2]), { dequeue() {}, *drain() {} });
    expect([removeWhile(locked, () => true), removeUpTo(locked, Infinity)]).toEqual([[], []]);
  });

  it.each([
    ['evicts', (items) => items.slice(1).concat(9)],
    ['reorders', (items) => [0, ...items]],
  ])('stops when the predicate adds to a queue that %s', (_what, afterAdding) => {
    const queue = new PlainQueue([1, 2, 3]);
    const error = thrownBy(() =>
      removeWhile(queue, (n) => n < 2 || queue.replace(afterAdding(queue.items))),
    );
    expect([error.name, error.removed, queue.items]).toEqual([
      'TypeError',
      [1],
      afterAdding([2, 3]),
    ]);
  });

  it('returns what came out, from a queue that reorders as it removes', () => {
    const queue = Object.assign(new PlainQueue([1, 2, 3]), { dequeue: () => queue.items.pop() });
    expect(removeWhile(queue, () => true)).toEqual([3, 2, 1]);
  });

  it('takes the promise of an async predicate for a yes', () => {
    expect(removeWhile(new PlainQueue([1, 2]), async () => false)).toEqual([1, 2]);
  });
});

describe.each([
  ['removeWhile', (collection) => removeWhile(collection, () => true)],
  ['removeUpTo', (collection) => removeUpTo(collection, 4)],
])('an error during %s()', (_name, call) => {
  /** Its `extract` throws once it has given `count` values. */
  const failing = (Class, count, error) =>
    Object.assign(new Class(range(5)), {
      extract() {
        return this.size > 5 - count ? this.items.shift() : fail(error);
      },
    });

  it.each([MinimalQueue, MinimalStack])(
    'on a %p carries what was removed, out of sight',
    (Class) => {
      const error = new Error('disk');
      for (const count of [2, 1]) {
        const collection = failing(Class, count, error);
        expect(thrownBy(() => call(collection))).toBe(error);
        expect([...error['removed'], ...collection.items]).toEqual(range(5));
      }
      expect(Object.keys(error)).toEqual([]);
    },
  );

  it('keeps the values of an earlier call that shares it, until they are deleted', () => {
    const error = new Error('aborted');
    for (const count of [2, 0]) thrownBy(() => call(failing(MinimalQueue, count, error)));
    expect(error['removed']).toEqual([0, 1]);
    delete error['removed'];
    expect(thrownBy(() => call(failing(MinimalQueue, 0, error)))).not.toHaveProperty('removed');
  });

  it('is left alone if nothing was removed', () => {
    expect(thrownBy(() => call(failing(MinimalQueue, 0, new Error())))).not.toHaveProperty(
      'removed',
    );
  });

  it.each([['text'], [null], [Object.freeze({})], [{ removed: 'mine' }]])(
    'reaches the caller unchanged: %p',
    (error) => {
      const before = JSON.stringify(error);
      expect(thrownBy(() => call(failing(MinimalQueue, 2, error)))).toBe(error);
      expect(JSON.stringify(error)).toBe(before);
    },
  );
});
