import { range, thrownBy } from '@lifofifo/testing';
import { BoundedDeque, BoundedQueue, BoundedStack } from '../src';

/** An `onEvict` that throws each value that it gets, so the first error may be `undefined`. */
function throwing() {
  const onEvict = jest.fn((value) => {
    throw value;
  });
  return { capacity: 5, overflow: 'evict', onEvict };
}

it.each([
  [BoundedQueue, [undefined, 1, 2, 3, 4]],
  [BoundedDeque, [undefined, 1, 2, 3, 4]],
  [BoundedStack, [4, 3, 2, 1, undefined]],
])('a %p that shrinks reports every value, and then throws the first error', (Class, values) => {
  const options = throwing();
  const bounded = new Class(options, values);
  expect(thrownBy(() => (bounded.capacity = 1))).toBeUndefined();
  expect([options.onEvict.mock.calls.flat(), bounded.toArray()]).toEqual([
    [undefined, 1, 2, 3],
    [4],
  ]);
});

it("reports each of a stack's initial values that does not fit, and then throws the first error", () => {
  const options = throwing();
  expect(thrownBy(() => new BoundedStack(options, range(8)))).toBe(7);
  expect(options.onEvict.mock.calls.flat()).toEqual([7, 6, 5]);
});
