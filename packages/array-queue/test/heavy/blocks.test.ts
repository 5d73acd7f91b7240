import { MAX_SLOTS as BLOCK } from '@lifofifo/common';
import { collected, runBuilt } from '@lifofifo/testing';
import { ArrayQueue } from '../../src';

it('frees values that were moved when a ring became a chain', async () => {
  const queue = new ArrayQueue<object>();
  const refs: WeakRef<object>[] = [];
  const churn = (adds: number, removes: number) => {
    for (let i = 0; i < adds; i++) queue.enqueue({});
    for (let i = 0; i < removes; i++) refs.push(new WeakRef(queue.dequeue()!));
  };
  churn(BLOCK, 100);
  churn(200, BLOCK + 100);
  expect(await collected(refs)).not.toContain(false);
  expect(queue.size).toBe(0);
});

it('shrinks back to a small ring when it stays in use with few values', () => {
  const bytesEach = runBuilt(({ ArrayQueue }, heap) => {
    const before = heap();
    const queues = Array.from({ length: 1000 }, () => {
      const queue = new ArrayQueue(Array(9000).keys());
      while (queue.size > 2) queue.dequeue();
      for (let i = 0; i < 9000; i++) queue.enqueue(queue.dequeue());
      return queue;
    });
    return (heap() - before) / queues.length;
  });
  expect(bytesEach).toBeLessThan(1000);
});

it('keeps its order, and its iterators failing, after 2³² operations', () => {
  const result = runBuilt(({ ArrayQueue }) => {
    const queue = ArrayQueue.of(0, 1, 2);
    const iterator = queue.values();
    const turn = () => {
      for (let i = 0; i < 2 ** 21; i++) queue.enqueue(queue.dequeue());
    };
    for (let i = 0; i < 2 ** 10; i++) turn();
    try {
      return iterator.next();
    } catch (error) {
      return [(error as Error).name, queue.size, ...queue];
    }
  });
  // 2³¹ turns of three values leave them turned by two.
  expect(result).toEqual(['TypeError', 3, 2, 0, 1]);
});
