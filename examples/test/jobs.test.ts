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

it('has a waiting list that retries at the front, and cancels', () => {
  const line = new WaitingList<number>();
  const offers: string[] = [];
  const [, cancel] = ['a', 'b', 'c'].map((name) => line.wait((n) => offers.push(name + n) > 1));
  expect([cancel(), cancel()]).toEqual([true, false]);
  for (const connection of [1, 2, 3, 4]) line.offer(connection);
  expect(offers).toEqual(['a1', 'a2', 'c3']);
});
