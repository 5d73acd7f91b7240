import { range } from '@lifofifo/testing';
import { AsyncQueue } from '../src';
import { full, holding, outcomes, WAITS } from './support';

it('serves takes in the order that they came', async () => {
  const queue = new AsyncQueue();
  const takes = [queue.take(), queue.take(), queue.take()];
  queue.put('a');
  queue.put('b');
  expect(await outcomes(...takes)).toEqual(['a', 'b', WAITS]);
});

it('hands over inside the put, so that a newcomer finds nothing', async () => {
  const queue = new AsyncQueue();
  const first = queue.take();
  queue.tryPut('a');
  expect([queue.size, [...queue.drain()]]).toEqual([0, []]);
  expect(await outcomes(first, queue.take())).toEqual(['a', WAITS]);
});

it('lets a waiting put in before a newcomer', async () => {
  const queue = full(1);
  const second = queue.put(2);
  expect([queue.size, await outcomes(second)]).toEqual([1, [WAITS]]);
  const taken = queue.take();
  expect(queue.tryPut(3)).toBe(false);
  const third = queue.put(3);
  expect(queue.toArray()).toEqual([2]);
  expect(await outcomes(taken, second, third)).toEqual([1, undefined, WAITS]);
});

it('carries falsy values, queued or handed to a waiter', async () => {
  const falsy = [0, '', false, null, undefined, NaN];
  const queue = holding(falsy);
  const takes = [...falsy, ...falsy].map(() => queue.take());
  for (const value of falsy) queue.put(value);
  expect(await outcomes(...takes)).toStrictEqual([...falsy, ...falsy]);
});

it('unwraps a promise in a take', async () => {
  const queue = holding([Promise.resolve(1)]);
  const takes = [queue.take(), queue.take()];
  queue.put(Promise.resolve(2));
  expect(await outcomes(...takes)).toEqual([1, 2]);
});

it('tells how it stands', () => {
  const state = (queue) => [queue.size, queue.capacity, queue.isEmpty(), queue.isFull()];
  expect(state(new AsyncQueue())).toEqual([0, Infinity, true, false]);
  expect(state(full('a', 'b'))).toEqual([2, 2, false, true]);
});

it('serves 120,000 waiting puts, and then as many waiting takes', async () => {
  const values = range(120_000);
  const queue = full(-1);
  const puts = values.map((value) => queue.put(value));
  expect([...queue.drain()]).toEqual([-1, ...values]);
  await Promise.all(puts);
  const takes = values.map(() => queue.take());
  for (const value of values) queue.tryPut(value);
  expect(await Promise.all(takes)).toEqual(values);
});

describe('drain', () => {
  it('takes nothing until it is stepped, and makes room with each next()', async () => {
    const queue = full(1, 2);
    const puts = [queue.put(3), queue.put(4)];
    const drain = queue.drain();
    expect(queue.toArray()).toEqual([1, 2]);
    expect([drain.next().value, queue.toArray()]).toEqual([1, [2, 3]]);
    expect(await outcomes(...puts)).toEqual([undefined, WAITS]);
    expect([...drain]).toEqual([2, 3, 4]);
  });

  it('stays finished', () => {
    const queue = new AsyncQueue();
    const drain = queue.drain();
    expect(drain.next().done).toBe(true);
    queue.tryPut(1);
    expect([drain.next().done, queue.size]).toEqual([true, 1]);
  });
});
