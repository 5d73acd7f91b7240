import { inspect } from 'node:util';
import { range, slotsMadeBy } from '@lifofifo/testing';
import { PriorityQueue } from '../src';
import { checkRoom } from '../src/capacity';

it.each([{ priority: (n) => -n }, { compare: (a, b) => b - a }])(
  'sorts only what is read, under %p',
  (options) => {
    const queue = new PriorityQueue<number>(options, range(100_000));
    const read = () => [inspect(queue), queue.at(9)];
    expect(read()).toEqual([
      expect.stringMatching(/^PriorityQueue\(100000\) \[\s+99999, 99998, /),
      99_990,
    ]);
    // Sorting every value needs an array of them all.
    expect(slotsMadeBy(read)).toBeLessThan(1000);
    expect(slotsMadeBy(() => queue.toArray())).toBeGreaterThanOrEqual(100_000);
  },
);

it('checks for room at the ceiling', () => {
  expect(() => checkRoom(2 ** 25 - 1)).not.toThrow();
  expect(() => checkRoom(2 ** 25)).toThrow(RangeError);
});

it('uses compare when priority is not a function', () => {
  const options = { priority: 'due', compare: (a, b) => b - a };
  expect(new PriorityQueue(options as never, [1, 2]).peek()).toBe(2);
});
