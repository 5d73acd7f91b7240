import { collected, range, runBuilt } from '@lifofifo/testing';
import { PriorityQueue } from '../../src';

it.each(['remove', 'removeWhere'])(
  'frees the values that left by %s, and no others',
  async (method) => {
    const queue = new PriorityQueue(
      { priority: ({ n }) => n % 7 },
      range(300).map((n) => ({ n })),
    );
    const refs = queue.toArray().map((value) => new WeakRef(value));
    if (method === 'remove') range(200).forEach(() => queue.remove(queue.at(50)!));
    else queue.removeWhere(({ n }) => n % 3 > 0);
    expect((await collected(refs)).filter((freed) => !freed)).toHaveLength(100);
    expect(queue.size).toBe(100);
  },
);

it.each(['priority', 'compare'])(
  'takes at most 64 bytes a value on the way up and down under %s, and gives them back',
  (option) => {
    const { worst, kept } = runBuilt(({ PriorityQueue }, heap, option) => {
      const before = heap();
      const queue = new PriorityQueue({ [option]: (a, b = 0) => (a % 1000) - (b % 1000) });
      let worst = 0;
      for (const size of [2, 2.5, 3, 3.5, 4, 5, 6, 5, 4.5, 4, 3.7, 3.4, 3, 2.7, 2.4, 2, 0].map(
        (n) => n * 1e5,
      )) {
        while (queue.size < size) queue.enqueue(queue.size);
        while (queue.size > size) queue.dequeue();
        // Less what compiling the code has cost.
        if (size > 0) worst = Math.max(worst, (heap() - before - 200_000) / size);
      }
      return { worst, kept: heap() - before + queue.size };
    }, option);
    // What its arrays take with no room to spare.
    expect(worst).toBeGreaterThan(option === 'priority' ? 24 : 16);
    expect(worst).toBeLessThanOrEqual(64);
    expect(kept).toBeLessThan(400_000);
  },
);

it.each(['priority', 'compare'])(
  'takes at most 400 bytes while two values go in and out under %s',
  (option) => {
    const bytes = runBuilt(({ PriorityQueue }, heap, option) => {
      const options = { [option]: () => 0 };
      const busy = Array.from({ length: 10_000 }, () => {
        const queue = new PriorityQueue(options, [1, 2]);
        for (let i = 0; i < 100; i++) queue.enqueue(i).dequeue();
        return queue;
      });
      const withThem = heap();
      busy.length = 0;
      return (withThem - heap()) / 10_000;
    }, option);
    expect(bytes).toBeGreaterThan(100);
    expect(bytes).toBeLessThanOrEqual(400);
  },
);

it.each(['priority', 'compare'])(
  'stops growing at its ceiling under %s, and loses nothing',
  (option) => {
    const result = runBuilt(({ PriorityQueue }, _heap, option) => {
      const queue = new PriorityQueue({ [option]: () => 0 });
      try {
        for (let n = 0; n <= 2 ** 25; n++) queue.enqueue(n);
      } catch (error) {
        return [String(error), queue.size, queue.dequeue(), queue.enqueue(0).size];
      }
    }, option);
    const error = 'RangeError: A PriorityQueue holds at most 33554432 values. Remove some first.';
    expect(result).toEqual([error, 2 ** 25, 0, 2 ** 25]);
  },
);

it('takes at most 80 bytes a value once it has had an entry', () => {
  const worst = runBuilt(({ PriorityQueue }, heap) => {
    const before = heap();
    const queue = new PriorityQueue({ priority: (n) => n % 1000 });
    queue.removeEntry(queue.enqueueEntry(0));
    while (queue.size < 6e5) queue.enqueue(queue.size);
    let worst = 0;
    for (let size = 6e5; size >= 2e5; size -= 2e4) {
      while (queue.size > size) queue.dequeue();
      worst = Math.max(worst, (heap() - before - 200_000) / size);
    }
    return worst;
  });
  expect(worst).toBeGreaterThan(32);
  expect(worst).toBeLessThanOrEqual(80);
});
