import { PlainDeque, PlainQueue } from '@lifofifo/testing/plain.js';
import { fail } from '@lifofifo/testing';
import { describeQueue } from '../src';
import { firstFailure, testsOf } from './support';

it('passes on bytes, though they repeat', () => {
  expect(firstFailure(PlainQueue, /to 1025$|long runs/, { value: (n) => n % 256 })).toBe(
    'It passed.',
  );
});

it('leaves out the trip through JSON for values that JSON refuses', () => {
  const names = (value) =>
    testsOf(PlainQueue, { value })
      .map(({ name }) => name)
      .join();
  expect([String, BigInt].map((value) => names(value).includes('through JSON'))).toEqual([
    true,
    false,
  ]);
});

it.each([
  ['rounds to 32 bits', Math.fround, (n) => n + 0.5, (n) => n + 0.1],
  [
    'reads UTF-8 as Latin-1',
    (text) => Buffer.from(text).toString('latin1'),
    (n) => `a${n}`,
    (n) => `é€😀${n}`,
  ],
])('needs demanding values to fail a backing that %s', (_fault, stored, easy, demanding) => {
  class Lossy extends PlainQueue {
    dequeue() {
      return this.size > 0 ? stored(super.dequeue()) : undefined;
    }
  }
  const verdicts = [easy, demanding].map((value) => firstFailure(Lossy, /removing/, { value }));
  expect(verdicts).toEqual(['It passed.', expect.stringContaining('broke the Queue contract')]);
});

it('makes each value once', () => {
  const asked: number[] = [];
  firstFailure(PlainQueue, /adding|around/, { value: (n) => asked.push(n), maxSize: 16 });
  expect(asked.length).toBeGreaterThan(16);
  expect(asked).toEqual(asked.map((_, i) => i));
});

it('registers every test that can apply', () => {
  const names = (options) => testsOf(PlainDeque, options).map(({ name }) => name);
  const kept = names({ value: String });
  expect(names({}).filter((name) => !kept.includes(name))).toEqual([
    'reading: is not empty when it holds only undefined',
    'long lives: keeps awkward values as it grows, compacts and shrinks',
  ]);
  expect(names({ maxSize: 64 })).toContain('reading: is built from 64 values');
});

it('does not fill a capacity that is larger than its largest batch', () => {
  const names = (options) => testsOf(PlainQueue, options).map(({ name }) => name);
  expect(names({ maxSize: 2 ** 31 })).toEqual(names({}));
});

it('still finds a fault under the options', () => {
  class Lifo extends PlainQueue {
    dequeue = () => this.items.pop();
  }
  expect(firstFailure(Lifo, /./, { value: String, maxSize: 16 })).toMatch(/Expected: +'1'/);
});

it.each([
  [null, TypeError, /must be options.* but got null/],
  [64, TypeError, /must be options.* but got 64/],
  [[], TypeError, /must be options/],
  [{ maxsize: 64 }, TypeError, /no option 'maxsize'/],
  [{ value: 5 }, TypeError, /option value must be a function, but got 5/],
  [{ value: () => fail() }, TypeError, /option value threw for 0: RangeError/],
  [{ equals: true }, TypeError, /option equals must be a function, but got true/],
  [{ dispose: 'close' }, TypeError, /option dispose must be a function, but got 'close'/],
  [{ maxSize: '64' }, TypeError, /option maxSize .* but got '64'/],
  ...[15, 16.5, NaN, Infinity].map((maxSize) => [{ maxSize }, RangeError, /option maxSize/]),
])('refuses the options %j, and registers nothing', (options, type, message) => {
  const runner = { describe: jest.fn(), it: jest.fn() };
  const register = () => describeQueue('Q', runner, (values) => new PlainQueue(values), options);
  expect(register).toThrow(type);
  expect(register).toThrow(message);
  expect(runner.describe).not.toHaveBeenCalled();
});
