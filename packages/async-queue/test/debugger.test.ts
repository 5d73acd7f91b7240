// e2e runs these hooks under a real debugger, which forbids side effects.
import { inspect } from 'node:util';
import { PriorityQueue } from '@lifofifo/priority-queue';
import { fail, range } from '@lifofifo/testing';
import { PlainQueue } from '@lifofifo/testing/plain.js';
import { AsyncQueue } from '../src';

const PROPERTIES = Symbol.for('debug.properties');

function shownOver(backing) {
  const queue = new AsyncQueue({ backing });
  return [queue[inspect.custom](2), queue[PROPERTIES]()];
}

const withHook = (values, hook) => Object.assign(new PlainQueue(values), { [PROPERTIES]: hook });

it('shows an empty queue', () => {
  expect(shownOver(undefined)).toEqual(['AsyncQueue(0) []', []]);
});

it('reads a backing that has no hook by index', () => {
  expect(shownOver(new PlainQueue(range(500)))).toEqual([
    `AsyncQueue(500) [ ${range(10).join(', ')}, ... ]`,
    range(100),
  ]);
});

it('asks a heap, and not by index', () => {
  const heap = Object.assign(new PriorityQueue({ priority: Number }, [2, 1]), { at: fail });
  expect(shownOver(heap)).toEqual(['AsyncQueue(2) [ 1, 2 ]', [1, 2]]);
});

it("keeps its label short, and true, whatever a user's hook gives", () => {
  expect(shownOver(withHook(range(50), () => range(50)))[0]).toMatch(/ 8, 9, \.\.\. ]$/);
  expect(shownOver(withHook([1], () => ({ path: 'jobs.db' })))).toEqual([
    'AsyncQueue(1)',
    { path: 'jobs.db' },
  ]);
});

it('shows the ordinary properties of a proxy', () => {
  const proxy = new Proxy(new AsyncQueue(), {});
  expect(proxy[inspect.custom](2)).toBe('[AsyncQueue]');
  expect(proxy[PROPERTIES]()).toBe(proxy);
});
