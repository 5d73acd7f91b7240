import { collected, runBuilt } from '@lifofifo/testing';
import { kinds } from '../kinds';

it.each(kinds)('$name frees an evicted value', async ({ Class, add }) => {
  const bounded = new Class<object>({ capacity: 2, overflow: 'evict' }, [{}, {}]);
  const refs = bounded.toArray().map((value) => new WeakRef(value));
  bounded[add]({}, {});
  expect(await collected(refs)).toEqual([true, true]);
  expect(bounded.size).toBe(2);
});

it('keeps memory flat while ten million values stream through', () => {
  const growth = runBuilt(({ BoundedQueue, BoundedStack }, heap) => {
    const options = { capacity: 10_000, overflow: 'evict' };
    const before = heap();
    let peak = 0;
    function* stream() {
      for (let i = 1; i <= 1e7; i++) {
        if (i % 1e6 === 0) peak = Math.max(peak, heap() - before);
        yield i;
      }
    }
    const queue = new BoundedQueue(options).enqueueAll(stream());
    const stack = new BoundedStack(options).pushAll(stream());
    return { peak, newest: [queue.at(-1), stack.top] };
  });
  expect(growth.newest).toEqual([1e7, 1e7]);
  expect(growth.peak).toBeLessThan(1e6);
});

it('uses memory for its size, not for its capacity or its past', () => {
  const bytes = runBuilt(({ BoundedQueue, BoundedStack }, heap) => {
    const before = heap();
    const roomy = [BoundedQueue, BoundedStack].map((Class) => new Class({ capacity: 1e9 }, [1]));
    const options = { capacity: 2e6, overflow: 'evict' };
    const used = [
      new BoundedQueue(options).enqueueAll(Array(3e6).keys()),
      new BoundedStack(options).pushAll(Array(3e6).keys()),
    ];
    for (const bounded of used) for (const drain = bounded.drain(); bounded.size > 1;) drain.next();
    return (heap() - before) / [...roomy, ...used].length;
  });
  expect(bytes).toBeLessThan(256 * 1024);
});

it.each(kinds)(
  '$name keeps no more after a large peak than after a small one',
  ({ name, addAll, remove }) => {
    const [small, large] = runBuilt(
      (exports, heap, [name, addAll, remove]) =>
        [1e4, 5e6].map((peak) => {
          const drained = Array.from({ length: 4 }, () => {
            const bounded = new exports[name]({ capacity: peak, overflow: 'evict' });
            bounded[addAll](Array(peak + 5).keys());
            while (bounded.size > 0) bounded[remove]();
            return bounded;
          });
          // With them, less without: the heap before them lacks the code that filling compiles.
          const withThem = heap();
          const { length } = drained;
          drained.length = 0;
          return Math.max(withThem - heap(), 0) / length;
        }),
      [name, addAll, remove],
    );
    expect(large).toBeLessThan(small + 16 * 1024);
  },
);
