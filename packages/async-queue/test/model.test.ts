import { ArrayDeque } from '@lifofifo/array-deque';
import { ArrayQueue } from '@lifofifo/array-queue';
import { ArrayStack } from '@lifofifo/array-stack';
import * as bounded from '@lifofifo/bounded';
import { LinkedQueue } from '@lifofifo/linked-queue';
import { LinkedStack } from '@lifofifo/linked-stack';
import { PriorityQueue } from '@lifofifo/priority-queue';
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

it('would catch a take that ignores its signal', async () => {
  class Deaf extends AsyncQueue {
    take = () => super.take();
  }
  await expect(playModel({ ...ours, AsyncQueue: Deaf }, 'default', 1)).rejects.toThrow(/seed 1: /);
});
