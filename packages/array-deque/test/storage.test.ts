import { MAX_SLOTS as BLOCK } from '@lifofifo/common';
import { range, slotsMadeBy } from '@lifofifo/testing';
import { ArrayDeque } from '../src';
import { DequeStore } from '../src/store';
import { placed } from './placed';

const SIZES = [1, 7, 8, BLOCK - 1, BLOCK, BLOCK + 1, 3 * BLOCK, 3 * BLOCK + 1];

it.each(SIZES)('keeps its order through many laps in each direction, at size %i', (size) => {
  const deque = placed(0, size);
  const forwards = range(20_000, size).map((value) => deque.pushBack(value).popFront());
  expect(forwards.join()).toBe(range(20_000).join());
  const backwards = forwards.reverse().map((value) => deque.pushFront(value).popBack());
  expect(backwards.reverse().join()).toBe(range(20_000, size).join());
  expect(range(size).every((i) => deque.at(i) === i)).toBe(true);
});

it.each(SIZES)('slides a window of %i through many laps', (size) => {
  const store = new DequeStore<number>();
  store.pushBackAll(range(size));
  const fronts = range(9000, size).map((value) => (store.slide(value), store.peek()));
  expect([...fronts, ...store.slice(1, size)].join()).toBe(range(8999 + size, 1).join());
});

it.each([
  [9, 16],
  [100, 128],
  [BLOCK, BLOCK],
])('makes room for an array of %i in one step', (size, slots) => {
  const deque = ArrayDeque.of(0, 1);
  const values = range(size).slice(2);
  expect(slotsMadeBy(() => deque.enqueueAll(values))).toBe(slots);
  expect(deque.toArray()).toEqual(range(size));
});

it('gives its block back after bursts, once it has stayed small', () => {
  const deque = new ArrayDeque<number>();
  for (let burst = 0; burst < 50; burst++) Array.from(deque.enqueueAll(range(1000)).drain());
  const made = slotsMadeBy(() => {
    for (let i = 0; i < 300_000; i++) deque.pushBack(i).popFront();
  });
  expect(made).toBe(8);
});
