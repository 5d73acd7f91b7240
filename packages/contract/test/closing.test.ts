// A user's drain may hold something, such as a cursor, that it releases when it is closed.
import { fail, thrownBy } from '@lifofifo/testing';
import { PlainStack } from '@lifofifo/testing/plain.js';
import { removeUpTo, removeWhile } from '../src';

/** A stack of 1, 2 and 3, whose drain is a generator that calls `release` at its end. */
const holding = (release) =>
  Object.assign(new PlainStack([1, 2, 3]), {
    *drain() {
      try {
        while (this.size > 0) yield this.pop();
      } finally {
        release();
      }
    },
  });

describe.each([
  ['removeWhile', (stack, count) => removeWhile(stack, (n) => n <= count)],
  ['removeUpTo', removeUpTo],
])('%s()', (_name, remove) => {
  it.each([
    [0, 0],
    [2, 1],
    [3, 1],
    [4, 1],
  ])('closes the drain that it opened to remove %i values', (count, times) => {
    const release = jest.fn();
    expect(remove(holding(release), count)).toEqual([1, 2, 3].slice(0, count));
    expect(release).toHaveBeenCalledTimes(times);
  });

  it('passes on an error from closing, with the values that it removed', () => {
    const disk = new Error('disk');
    const stack = holding(() => fail(disk));
    const { cause, removed } = thrownBy(() => remove(stack, 2));
    expect([cause, removed, stack.items]).toEqual([disk, [1, 2], [3]]);
  });

  it.each([
    ['has thrown', () => fail()],
    ['has finished', () => ({ done: true })],
  ])('does not close a drain that %s', (_what, last) => {
    const drain = {
      next: jest.fn(last).mockReturnValueOnce({ value: 1 }),
      return: jest.fn(() => ({})),
      [Symbol.iterator]: () => drain,
    };
    const stack = Object.assign(new PlainStack([1, 2]), { drain: () => drain });
    let removed;
    try {
      removed = remove(stack, 2);
    } catch (error) {
      removed = error.removed;
    }
    expect([removed, drain.return.mock.calls]).toEqual([[1], []]);
  });

  it('takes a drain that cannot be closed', () => {
    const stack = Object.assign(new PlainStack([1, 2]), {
      drain: () => ({
        next: () => ({ value: stack.pop() }),
        [Symbol.iterator]() {
          return this;
        },
      }),
    });
    expect(remove(stack, 1)).toEqual([1]);
  });
});

it.each([
  ['succeeds', () => {}],
  ['fails too', () => fail(new Error('disk'))],
])("removeWhile() passes on its predicate's error when closing %s", (_what, action) => {
  const release = jest.fn(action);
  const stack = holding(release);
  const refusal = new Error('refused');
  const error = thrownBy(() => removeWhile(stack, (n) => n < 3 || fail(refusal)));
  expect(error.cause).toBe(refusal);
  expect([error.removed, stack.items, release.mock.calls]).toEqual([[1, 2], [3], [[]]]);
});
