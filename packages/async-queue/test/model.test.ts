import { ArrayDeque } from '@lifofifo/array-deque';
import { ArrayQueue } from '@lifofifo/array-queue';
import { ArrayStack } from '@lifofifo/array-stack';
import * as bounded from '@lifofifo/bounded';
import { LinkedQueue } from '@lifofifo/linked-queue';
import { LinkedStack } from '@lifofifo/linked-stack';
import { PriorityQueue } from '@lifofifo/priority-queue';
import { MEDDLING_BACKINGS, playMeddling, publicMembers } from '@lifofifo/testing/async-meddling';
import { MODEL_BACKINGS, playModel } from '@lifofifo/testing/async-model';
import { AsyncQueue } from '../src';

const ours = {
  ...{ ArrayDeque, ArrayQueue, ArrayStack, LinkedQueue, LinkedStack, PriorityQueue, AsyncQueue },
  ...bounded,
};

it.each(MODEL_BACKINGS)('delivers each accepted value exactly once, on %s', async (backing) => {
  let delivered = 0;
  for (let seed = 1; seed <= 100; seed++) delivered += await playModel(ours, backing, seed);
  expect(delivered).toBeGreaterThan(1000);
});

it.each(MEDDLING_BACKINGS)('does so when it is called from inside, on %s', async (backing) => {
  let meddled = 0;
  for (let seed = 1; seed <= 400; seed++) meddled += await playMeddling(ours, backing, seed);
  expect(meddled).toBeGreaterThan(4000);
});

it('calls every member from inside every kind of callback', async () => {
  const seen = new Set();
  for (const backing of MEDDLING_BACKINGS) {
    for (let seed = 1; seed <= 400; seed++) await playMeddling(ours, backing, seed, seen);
  }
  const kinds = [
    'an abort listener',
    'onEnd',
    'onEvict',
    'priority',
    'compare',
    'enqueue',
    'dequeue',
    'clear',
  ];
  const due = publicMembers(AsyncQueue).flatMap((key) =>
    kinds.map((kind) => `${String(key)} in ${kind}`),
  );
  expect(due).toContain('drain in dequeue');
  expect(due.filter((pair) => !seen.has(pair))).toEqual([]);
});

it('would catch a tryTake that loses a value', async () => {
  class Leaky extends AsyncQueue {
    tryTake = () => (super.tryTake(), super.tryTake());
  }
  const seeds = [1, 2, 3, 4, 5].map((seed) =>
    playMeddling({ ...ours, AsyncQueue: Leaky }, 'ArrayQueue', seed),
  );
  await expect(Promise.all(seeds)).rejects.toThrow(/delivered or dropped/);
});

it('would catch a take that ignores its signal', async () => {
  class Deaf extends AsyncQueue {
    take = () => super.take();
  }
  const seeds = [1, 2, 3, 4, 5].map((seed) =>
    playModel({ ...ours, AsyncQueue: Deaf }, 'default', seed),
  );
  await expect(Promise.all(seeds)).rejects.toThrow(/seed \d: /);
});
