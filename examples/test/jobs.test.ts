import { LruCache } from '../src/lru-cache';
import { movingAverage } from '../src/sliding-window';
import { UndoHistory } from '../src/undo-history';
import { WaitingList } from '../src/waiting-list';

it('has a cache that drops the entry used longest ago', () => {
  const cache = new LruCache(2);
  cache.set('a', 1);
  cache.set('b', 2);
  cache.get('a');
  cache.set('c', 3);
  expect(cache.get('b')).toBeUndefined();
  cache.set('a', 4);
  cache.set('d', 5);
  expect(['a', 'c', 'd'].map((key) => cache.get(key))).toEqual([4, undefined, 5]);
});

it('has a history that undoes as far as its depth', () => {
  const text = new UndoHistory('', 2);
  for (const state of ['a', 'ab', 'abc']) text.set(state);
  expect([text.undo(), text.undo(), text.undo()]).toEqual(['ab', 'a', 'a']);
});

it('has an average over a sliding window', () => {
  expect([...movingAverage([2, 4, 6, 11], 3)]).toEqual([2, 3, 4, 7]);
});

it.each([NaN, Infinity, -Infinity, 1e17])('has an average that is right again after %p', (bad) => {
  expect([...movingAverage([bad, 1, 1, 1], 2)].slice(2)).toEqual([1, 1]);
});

it('has a waiting list that retries at the front, and cancels', () => {
  const line = new WaitingList<number>();
  const offers: string[] = [];
  const [, cancel] = ['a', 'b', 'c'].map((name) => line.wait((n) => offers.push(name + n) > 1));
  expect([cancel(), cancel()]).toEqual([true, false]);
  for (const connection of [1, 2, 3, 4]) line.offer(connection);
  expect(offers).toEqual(['a1', 'a2', 'c3']);
});

it('has a waiting list that cancels one turn of a function that waits twice', () => {
  const line = new WaitingList<number>();
  const offers: number[] = [];
  const request = (n) => offers.push(n) > 0;
  const [first] = [line.wait(request), line.wait(request)];
  line.offer(1);
  expect([first(), line.offer(2), line.offer(3), offers]).toEqual([false, true, false, [1, 2]]);
});

it('has a waiting list that a request leaves by throwing, or by cancelling as it retries', () => {
  const line = new WaitingList<number>();
  line.wait(() => {
    throw new Error('failed');
  });
  const cancel = line.wait(() => (cancel(), false));
  expect(() => line.offer(1)).toThrow('failed');
  expect([line.offer(2), line.offer(3)]).toEqual([true, false]);
});
