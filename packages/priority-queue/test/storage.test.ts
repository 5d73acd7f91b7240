import { inspect } from 'node:util';
import { range } from '@lifofifo/testing';
import { PriorityQueue } from '../src';
import { checkRoom } from '../src/capacity';
import { PriorityHeap } from '../src/priority-heap';

it('sorts only what is read', () => {
  const queue = new PriorityQueue<number>({ priority: (n) => -n }, range(100_000));
  const push = jest.spyOn(PriorityHeap.prototype, 'insert');
  expect(inspect(queue)).toMatch(/^PriorityQueue\(100000\) \[\s+99999, 99998, /);
  expect(queue.at(9)).toBe(99_990);
  // Two candidates for each of the 101 values printed, and of the ten read.
  expect(push.mock.calls.length).toBeGreaterThan(111);
  expect(push.mock.calls.length).toBeLessThanOrEqual(2 * 111 + 2);
  push.mockRestore();
});

it('checks for room at the ceiling', () => {
  expect(() => checkRoom(2 ** 25 - 1)).not.toThrow();
  expect(() => checkRoom(2 ** 25)).toThrow(RangeError);
});

it('uses compare when priority is not a function', () => {
  const options = { priority: 'due', compare: (a, b) => b - a };
  expect(new PriorityQueue(options as never, [1, 2]).peek()).toBe(2);
});
