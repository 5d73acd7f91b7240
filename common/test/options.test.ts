import { checkCapacity, checkOptions, checkValuesAfterOptions } from '../src';

it.each([
  [undefined, 'undefined'],
  [null, 'null'],
  [[1], 'an array'],
  [new Set(), 'an object'],
])('refuses %p as options', (options, got) => {
  expect(() => checkOptions('Bag', options, '{ a: 1 }')).toThrow(
    new TypeError(`new Bag() takes options first, such as { a: 1 }, but got ${got}.`),
  );
});

it('takes options, and then one iterable or none', () => {
  expect(() => checkOptions('Bag', {}, '')).not.toThrow();
  for (const values of [[1], null]) {
    expect(() => checkValuesAfterOptions('Bag', values, 2)).not.toThrow();
  }
  expect(() => checkValuesAfterOptions('Bag', 5, 2)).toThrow(/one iterable after .* but got 5/);
  expect(() => checkValuesAfterOptions('Bag', 'a', 3)).toThrow(/but got 2 arguments/);
});

it('takes a positive safe integer or Infinity as a capacity', () => {
  for (const capacity of [1, 2 ** 53 - 1, Infinity]) {
    expect(() => checkCapacity('Bag', capacity)).not.toThrow();
  }
  for (const capacity of [0, 1.5, 2 ** 53, -Infinity]) {
    expect(() => checkCapacity('Bag', capacity)).toThrow(
      new RangeError(
        `new Bag() takes Infinity or a positive safe integer as capacity, but got ${capacity}.`,
      ),
    );
  }
});
