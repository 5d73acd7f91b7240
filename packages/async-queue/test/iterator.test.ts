import { ArrayQueue } from '@lifofifo/array-queue';
import { range } from '@lifofifo/testing';
import { AsyncQueue } from '../src';
import { DONE, holding, listeners, outcomes, step, WAITS } from './support';

async function collect(iterator) {
  const values = [];
  for await (const value of iterator) values.push(value);
  return values;
}

it('shares the values among iterators, each going to one', async () => {
  const queue = new AsyncQueue({ capacity: 2 });
  const workers = range(3).map(() => collect(queue));
  for (const value of range(30)) await queue.put(value);
  queue.close();
  const shares = await Promise.all(workers);
  expect(shares.flat().sort((a, b) => a - b)).toEqual(range(30));
  for (const share of shares) expect(share.length).toBeGreaterThan(0);
});

it('reads a backlog of 120,000 with one removal for each', async () => {
  const backing = new ArrayQueue(range(120_000));
  const [dequeue, toArray] = [jest.spyOn(backing, 'dequeue'), jest.spyOn(backing, 'toArray')];
  const queue = new AsyncQueue({ backing });
  queue.close();
  expect(await collect(queue)).toEqual(range(120_000));
  expect([dequeue.mock.calls.length, toArray.mock.calls.length]).toEqual([120_000, 0]);
});

it('leaves the queue open on a break, with nothing fetched ahead', async () => {
  const queue = holding([1, 2, 3]);
  for await (const value of queue) if (value === 1) break;
  expect([queue.closed, queue.toArray()]).toEqual([false, [2, 3]]);
});

it('serves overlapping next() calls in order, in one wait list with the takes', async () => {
  const queue = new AsyncQueue();
  const iterator = queue.values();
  const calls = [iterator.next(), queue.take(), iterator.next(), iterator.next()];
  for (const value of 'abc') queue.tryPut(value);
  expect(await outcomes(...calls)).toEqual([step('a'), 'b', step('c'), WAITS]);
});

it("settles its own waiting next() calls on return(), and no other iterator's", async () => {
  const queue = new AsyncQueue();
  const { signal } = new AbortController();
  const [left, other] = [queue.values({ signal }), queue.values()];
  const calls = [left.next(), left.next(), other.next(), left.next()];
  queue.tryPut('a');
  expect(await left.return('bye')).toEqual({ value: 'bye', done: true });
  expect(listeners(signal)).toBe(0);
  for (const value of 'bc') queue.tryPut(value);
  expect(await outcomes(...calls, left.next())).toEqual([step('a'), DONE, step('b'), DONE, DONE]);
  expect(queue.toArray()).toEqual(['c']);
});

it('gives a promise as it was put', async () => {
  const promises = [Promise.resolve(1), new Promise(() => {})];
  const queue = holding([promises[0]]);
  const iterator = queue.values();
  const steps = [iterator.next(), iterator.next()];
  queue.tryPut(promises[1]);
  for (const i of [0, 1]) expect((await steps[i]).value).toBe(promises[i]);
});

it('leaves no listener after an iterator with a signal has run to the end', async () => {
  const queue = new AsyncQueue();
  const { signal } = new AbortController();
  const all = collect(queue.values({ signal }));
  for (const value of range(20)) await queue.put(value).then(() => outcomes());
  queue.close();
  expect([await all, listeners(signal)]).toEqual([range(20), 0]);
});

it('rejects every next() once its signal aborts, and takes nothing more', async () => {
  const queue = new AsyncQueue();
  const controller = new AbortController();
  const iterator = queue.values({ signal: controller.signal });
  const waiting = [iterator.next(), iterator.next()];
  controller.abort('why');
  queue.tryPut('x');
  expect(await outcomes(...waiting, iterator.next())).toEqual(['why', 'why', 'why']);
  expect(queue.toArray()).toEqual(['x']);
});
