import { MAX_SLOTS as BLOCK } from '@lifofifo/contract/internal';
import { collected, range, runBuilt } from '@lifofifo/testing';
import { ArrayQueue } from '../src';
import { QueueStore } from '../src/store';

/** A queue of 0…size-1 whose front is `start` slots into a block of `slots`. */
function placed(slots: number, start: number, size: number) {
  const queue = new ArrayQueue(range(slots, -slots));
  // Turn it while it is full, so that the ring does not shrink.
  for (let i = 0; i < start; i++) queue.enqueue(queue.dequeue()!);
  let next = 0;
  for (let i = 0; i < slots; i++) {
    queue.dequeue();
    if (next < size) queue.enqueue(next++);
  }
  return queue.enqueueAll(range(size - next, next));
}

function expectToHold(queue: ArrayQueue<number>, size: number) {
  const expected = range(size).join();
  expect([queue.toArray().join(), [...queue].join()]).toEqual([expected, expected]);
  for (const index of [0, 1, BLOCK - 2, BLOCK - 1, BLOCK, 2 * BLOCK - 1, size - 2, size - 1]) {
    const there = index >= 0 && index < size;
    if (index >= 0) expect(queue.at(index)).toBe(there ? index : undefined);
    expect(queue.includes(index)).toBe(there);
  }
  expect(queue.includes(undefined as never)).toBe(false);
  expect([...queue.clone().enqueue(size).drain()].join()).toBe(range(size + 1).join());
  expect([...queue.drain()].join()).toBe(expected);
}

it('works from every start, at every size, in and beyond a small ring', () => {
  for (const slots of [8, 16]) {
    for (const start of range(slots)) {
      for (const size of range(35)) expectToHold(placed(slots, start, size), size);
    }
  }
});

it.each([0, 1, 2, BLOCK / 2, BLOCK - 2, BLOCK - 1])(
  'works around block edges from slot %i',
  (start) => {
    for (const edge of [BLOCK, 2 * BLOCK - start, 2 * BLOCK, 3 * BLOCK - start]) {
      for (const size of range(5, edge - 2)) expectToHold(placed(BLOCK, start, size), size);
    }
  },
);

it.each([1, 7, 8, BLOCK - 1, BLOCK, BLOCK + 1, 2 * BLOCK])(
  'keeps its order through many laps at size %i',
  (size) => {
    const queue = new ArrayQueue(range(size));
    const out = range(20_000, size).map((value) => queue.enqueue(value).dequeue());
    expect(out.join()).toBe(range(20_000).join());
  },
);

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

it('shrinks back to a small ring when it stays busy with few values', () => {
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

it('reads by index, in any order, while the blocks change beneath it', () => {
  const queue = placed(BLOCK, 700, BLOCK);
  let [front, back] = [0, BLOCK];
  for (const [adds, removes] of [
    [0, 0],
    [1, 0],
    [20_000, 0],
    [0, BLOCK],
    [5000, 9000],
    [0, 12_000],
  ]) {
    queue.enqueueAll(range(adds, back));
    for (let i = 0; i < removes; i++) queue.dequeue();
    [front, back] = [front + removes, back + adds];
    const indexes = [
      back - front - 2,
      ...range(back - front),
      ...range(back - front).reverse(),
      back - front - 2,
    ];
    expect(indexes.filter((index) => queue.at(index) !== front + index)).toEqual([]);
  }
  expect(queue.clear().enqueueAll(range(9000)).at(8500)).toBe(8500);
});

it('gives its ring back after bursts, once it has stayed small', () => {
  const resizes = jest.spyOn(QueueStore.prototype as never, 'resize');
  const queue = new ArrayQueue<number>();
  for (let burst = 0; burst < 50; burst++) Array.from(queue.enqueueAll(range(100)).drain());
  resizes.mockClear();
  for (let i = 0; i < 40_000; i++) queue.enqueue(i).dequeue();
  expect(resizes.mock.calls.flat()).toEqual([64, 32, 16, 8]);
  resizes.mockRestore();
});
