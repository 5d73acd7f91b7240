import { PlainDeque, PlainQueue, PlainStack } from '@lifofifo/testing/plain.js';
import { fail } from '@lifofifo/testing';
import { describeQueue } from '../src';
import { firstFailure, testsOf } from './support';

/** A class that throws if it ever holds too many values, or is given one that `accepts` refuses. */
function strict(Class, maxSize, accepts) {
  const Strict = class extends Class {};
  const guard = (name, valuesIn) => {
    if (!(name in Class.prototype)) return;
    Strict.prototype[name] = function (...args) {
      if (!valuesIn(args).every(accepts)) complaints.push(`${name}() was given another value.`);
      const result = Class.prototype[name].apply(this, args);
      if (this.size > maxSize) complaints.push(`${name}() passed maxSize.`);
      return result;
    };
  };
  const complaints: string[] = (Strict.complaints = []);
  guard('replace', ([items]) => items);
  guard('splice', (args) => args.slice(2));
  guard('set', (args) => args.slice(1));
  for (const name of ['includes', 'indexOf', 'remove']) guard(name, (args) => args);
  return Strict;
}

const made = new WeakSet();
const newObject = (n) => {
  const object = { n };
  made.add(object);
  return object;
};

describe.each([PlainQueue, PlainStack, PlainDeque])('%p', (Class) => {
  it.each([
    ['fractions', 16, (n) => n + 0.5, (x) => x % 1 === 0.5],
    ['bigints', 17, BigInt, (x) => typeof x === 'bigint'],
    ['objects', 64, newObject, (x) => made.has(x)],
    ['two values', 21, (n) => n % 2, (x) => x === 0 || x === 1],
    ['one value', 16, () => NaN, Number.isNaN],
    ['any value', 16, undefined, () => true],
  ])('passes on %s, and never holds more than %i', (_name, maxSize, value, accepts) => {
    const Strict = strict(Class, maxSize, accepts);
    const create = (values) => new Strict([]).replace(values);
    for (const { body } of testsOf(Strict, { value, maxSize }, create)) body();
    expect(Strict.complaints).toEqual([]);
  });
});

it('passes on bytes, though they repeat', () => {
  expect(firstFailure(PlainQueue, /to 1025$|long runs/, { value: (n) => n % 256 })).toBe(
    'It passed.',
  );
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
