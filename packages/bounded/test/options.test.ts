import { inspect } from 'node:util';
import { CapacityError } from '../src';
import { kinds } from './kinds';

describe.each(kinds)('$name', ({ name, Class, add }) => {
  it.each([
    [[], TypeError, 'options first, such as { capacity: 100 }, but got undefined'],
    [[null], TypeError, 'but got null'],
    [[10], TypeError, 'but got 10'],
    [[[1, 2]], TypeError, 'but got an array'],
    ...[0, -1, 1.5, NaN, -Infinity, 2 ** 53, undefined].map((capacity) => [
      [{ capacity }],
      RangeError,
      `as capacity, but got ${capacity}`,
    ]),
    [[{ capacity: '3' }], RangeError, "but got '3'"],
    [
      [{ capacity: 1, overflow: 'drop' }],
      TypeError,
      "'throw' or 'evict' as overflow, but got 'drop'",
    ],
    [[{ capacity: 1, onEvict: 5 }], TypeError, 'a function as onEvict, but got 5'],
    [
      [{ capacity: 1 }, 5],
      TypeError,
      'one iterable after its options, such as an array, but got 5',
    ],
    [[{ capacity: 2 }, 'a', 'b'], TypeError, 'but got 2 arguments'],
  ] as [unknown[], ErrorConstructor, string][])('refuses the arguments %j', (args, type, text) => {
    const construct = () => Reflect.construct(Class, args);
    expect(construct).toThrow(type);
    expect(construct).toThrow(`new ${name}() takes`);
    expect(construct).toThrow(text);
  });

  it('starts empty without values, and has no of()', () => {
    expect([new Class({ capacity: 1 }).size, new Class({ capacity: 1 }, null).size]).toEqual([
      0, 0,
    ]);
    expect(Class).not.toHaveProperty('of');
  });

  it('reads its options once', () => {
    const options = { capacity: 1 };
    const bounded = new Class(options, [1]);
    options.capacity = 5;
    expect([bounded.capacity, bounded.isFull()]).toEqual([1, true]);
  });

  it('keeps its options in a clone', () => {
    const onEvict = jest.fn();
    const clone = new Class({ capacity: 1, overflow: 'evict', onEvict }, [1]).clone();
    clone[add](2);
    expect([clone.capacity, clone.toArray(), onEvict.mock.calls]).toEqual([1, [2], [[1]]]);
  });
});

it('has a CapacityError that is a RangeError, and names the capacity', () => {
  const error = new CapacityError(3);
  expect(error).toBeInstanceOf(RangeError);
  expect(error.capacity).toBe(3);
  expect(String(error)).toMatch(/^CapacityError: .*capacity of 3/);
});

it("keeps a CapacityError's values out of logs", () => {
  const error = new CapacityError(3, ['password']);
  expect([error.values, new CapacityError(3).values]).toEqual([['password'], []]);
  expect(inspect(error) + JSON.stringify(error)).not.toContain('password');
});
