// The functions on backings that are unlike ours: they copy, spill, evict, reorder or throw.
import { fail, range, thrownBy } from '@lifofifo/testing';
import { minimalClasses } from '@lifofifo/testing/minimal.js';
import { PlainQueue, PlainStack } from '@lifofifo/testing/plain.js';
import * as contract from '../src';

const { findIndex, RemovalError, removeUpTo, removeWhile } = contract;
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
      expect([error.cause.name, error.removed, collection.size]).toEqual(['TypeError', jobs(2), 2]);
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
    expect([error.cause.name, error.removed, queue.items]).toEqual([
      'TypeError',
      [1],
      afterAdding([2, 3]),
    ]);
  });

  it('returns what came out, from a queue that reorders as it removes', () => {
    const queue = Object.assign(new PlainQueue([1, 2, 3]), { dequeue: () => queue.items.pop() });
    expect(removeWhile(queue, () => true)).toEqual([3, 2, 1]);
  });

  it('keeps the values of an inner call that throws, and its own', () => {
    const [outer, inner] = [new PlainQueue([1, 2]), new PlainStack([3, 4])];
    const error = thrownBy(() =>
      removeWhile(outer, (n) => n === 1 || removeWhile(inner, (m) => m === 3 || fail('text'))),
    );
    expect([error.removed, error.cause.removed, error.cause.cause]).toEqual([[1], [3], 'text']);
    expect([error.collection === outer, error.cause.collection === inner]).toEqual([true, true]);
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
    'on a %p is a RemovalError that hides its values',
    (Class) => {
      const disk = new Error('disk');
      for (const [count, words] of [
        [2, '2 values'],
        [1, '1 value'],
      ]) {
        const collection = failing(Class, count, disk);
        const error = thrownBy(() => call(collection));
        expect(error).toBeInstanceOf(RemovalError);
        expect(String(error)).toBe(`RemovalError: The call failed after removing ${words}: disk`);
        expect([error.cause === disk, error.collection === collection]).toEqual([true, true]);
        expect([[...error.removed, ...collection.items], Object.keys(error)]).toEqual([
          range(5),
          ['name'],
        ]);
      }
    },
  );

  it.each([MinimalQueue, MinimalStack])(
    'on a %p passes through if nothing was removed',
    (Class) => {
      const shared = new Error('aborted');
      thrownBy(() => call(failing(Class, 2, shared)));
      expect(thrownBy(() => call(failing(Class, 0, shared)))).toBe(shared);
      expect(shared).not.toHaveProperty('removed');
    },
  );

  it.each([
    ['text', "'text'"],
    [null, 'null'],
    [Object.freeze({ removed: 'mine' }), 'an object'],
    [Object.defineProperty({}, 'message', { get: () => fail() }), 'an object'],
  ])('loses no value, whatever is thrown: %#', (thrown, shown) => {
    const { cause, removed, message } = thrownBy(() => call(failing(MinimalQueue, 2, thrown)));
    expect([cause === thrown, removed, message.split(': ')[1]]).toEqual([true, [0, 1], shown]);
  });
});
