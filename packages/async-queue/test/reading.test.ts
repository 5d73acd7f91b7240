import { inspect } from 'node:util';
import { ArrayStack } from '@lifofifo/array-stack';
import { AsyncQueue } from '../src';
import { full, holding } from './support';

it("shows the queued values in the backing's order, and takes none", () => {
  const queue = holding([1, 2], { capacity: 2, backing: new ArrayStack() });
  queue.put(3);
  expect([queue.toArray(), JSON.stringify(queue), inspect(queue), queue.size]).toEqual([
    [2, 1],
    '[2,1]',
    'AsyncQueue(2) [ 2, 1 ]',
    2,
  ]);
});

it('prints a subclass, a cycle and a proxy', () => {
  const jobs = new (class Jobs extends AsyncQueue {})();
  jobs.tryPut(jobs);
  expect(inspect(jobs)).toBe('Jobs(1) [ [Circular] ]');
  expect(inspect(new Proxy(full(1), {}))).toBe('[AsyncQueue]');
});

it('prints no storage with an iterator', () => {
  const queue = full('secret');
  expect(inspect([queue.values(), queue.drain()])).toBe(
    '[ Object [AsyncIterator] {}, Object [Iterator] {} ]',
  );
});

it("has no state in own keys, so that it can be frozen, and a subclass's fields collide with nothing", async () => {
  class Jobs extends AsyncQueue {
    store = 'mine';
    backing = 'mine';
  }
  const jobs = Object.freeze(new Jobs());
  await jobs.put(1);
  expect([await jobs.take(), Reflect.ownKeys(jobs)]).toEqual([
    1,
    ['[[Values]]', 'store', 'backing'],
  ]);
});
