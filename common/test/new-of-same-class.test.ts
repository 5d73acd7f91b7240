import { newOfSameClass } from '../src';

it('starts a clone through the constructor of the subclass', () => {
  class Tags extends Set {}
  expect(newOfSameClass(new Tags([1]), [2])).toStrictEqual(new Tags([2]));
});
