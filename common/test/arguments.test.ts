import { checkFunction, checkIterable, initialValues, isPlainArray, show } from '../src';

it.each([
  [1.5, '1.5'],
  ['2', "'2'"],
  [2n, '2n'],
  [null, 'null'],
  [undefined, 'undefined'],
  [Symbol('s'), 'Symbol(s)'],
  [Object.create(null), 'an object'],
  [() => 1, 'a function'],
])('shows %p as %s', (value, text) => {
  expect(show(value)).toBe(text);
});

it('says what it got, and what to pass instead', () => {
  expect(() => checkIterable('push', null)).toThrow(
    'pushAll() takes an iterable, but got null. To list values, use push(…).',
  );
  expect(() => checkFunction('forEach', 5)).toThrow('forEach() takes a function, but got 5.');
});

it('lets an iterable through without reading it', () => {
  const values = { [Symbol.iterator]: jest.fn() };
  checkIterable('push', values);
  expect(values[Symbol.iterator]).not.toHaveBeenCalled();
});

it('tells initial values from none, and from wrong ones', () => {
  const bag = { [Symbol.toStringTag]: 'Bag' };
  expect([[1], null, undefined].map((values) => initialValues(bag, values, 1))).toEqual([
    [1],
    [],
    [],
  ]);
  expect(() => initialValues(bag, [], 2)).toThrow(/got 2 arguments.*Bag\.of/);
  expect(() => initialValues(bag, 5 as never, 1)).toThrow(/got 5.*Bag\.of/);
});

it('takes for a plain array only one that iterates as arrays do', () => {
  const odd = Object.assign([1], { [Symbol.iterator]: () => [2].values() });
  const borrowing = { length: 0, [Symbol.iterator]: [].values };
  expect([[1], odd, borrowing, new Set()].map(isPlainArray)).toEqual([true, false, false, false]);
});
