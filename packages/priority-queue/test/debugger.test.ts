// e2e runs these hooks under a real debugger, which forbids side effects.
import { inspect } from 'node:util';
import { range } from '@lifofifo/testing';
import { PriorityQueue } from '../src';

const PROPERTIES = Symbol.for('debug.properties');
const level = (n) => (n * 7) % 11;

describe.each([
  ['priority', { priority: level }],
  ['compare', { compare: (a, b) => level(a) - level(b) }],
])('under %s', (_name, options) => {
  it.each([0, 1, 2, 3, 4, 50, 300])('expands to the first of %i values, ties too', (size) => {
    const queue = new PriorityQueue(options, range(size));
    const sorted = range(size).sort((a, b) => level(a) - level(b));
    do {
      expect(queue[PROPERTIES]()).toEqual(sorted.slice(0, 100));
      expect(queue.dequeue()).toBe(sorted[0]);
    } while (sorted.shift() !== undefined);
  });

  it('lets an open iterator go on', () => {
    const queue = new PriorityQueue(options, [1, 0]);
    const iterator = queue.values();
    queue[PROPERTIES]();
    queue[inspect.custom](2);
    expect([...iterator]).toEqual([0, 1]);
  });
});

it('has its first values in its label', () => {
  const queue = new PriorityQueue({ priority: Number }, [3, 1, 0, 2]);
  queue.dequeue();
  expect([queue[inspect.custom](2), queue[PROPERTIES](2)]).toEqual([
    'PriorityQueue(3) [ 1, 2, 3 ]',
    [1, 2],
  ]);
});

it('does not call compare for a label', () => {
  const compare = jest.fn((a, b) => a - b);
  const queue = new PriorityQueue({ compare }, [3, 1, 2]);
  compare.mockClear();
  expect([queue[inspect.custom](2), queue[PROPERTIES](2)]).toEqual(['PriorityQueue(3)', undefined]);
  expect(compare).not.toHaveBeenCalled();
});
