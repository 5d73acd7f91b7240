import { MAX_SLOTS as BLOCK } from '@lifofifo/common';
import { describePool, range, slotsMadeBy } from '@lifofifo/testing';
import { ArrayQueue } from '../src';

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

/** One assertion, since an assertion costs more than all these calls. */
function expectToHold(queue: ArrayQueue<number>, size: number) {
  const all = range(size).join();
  const indexes = [0, 1, BLOCK - 2, BLOCK - 1, BLOCK, 2 * BLOCK - 1, size - 2, size - 1];
  const reached = indexes.filter((index) => index >= 0);
  expect({
    toArray: queue.toArray().join(),
    iterated: [...queue].join(),
    at: reached.map((index) => queue.at(index)),
    includes: [...indexes, undefined].map((value) => queue.includes(value)),
    clone: [...queue.clone().enqueue(size).drain()].join(),
    drained: [...queue.drain()].join(),
  }).toEqual({
    toArray: all,
    iterated: all,
    at: reached.map((index) => (index < size ? index : undefined)),
    includes: [...indexes.map((index) => index >= 0 && index < size), false],
    clone: range(size + 1).join(),
    drained: all,
  });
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
  const queue = new ArrayQueue<number>();
  for (let burst = 0; burst < 50; burst++) Array.from(queue.enqueueAll(range(100)).drain());
  const made = slotsMadeBy(() => {
    for (let i = 0; i < 40_000; i++) queue.enqueue(i).dequeue();
  });
  // Each smaller ring is made once.
  expect(made).toBe(64 + 32 + 16 + 8);
});

describePool(ArrayQueue);
