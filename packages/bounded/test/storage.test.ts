import { collected, range, runBuilt } from '@lifofifo/testing';
import fc from 'fast-check';
import { BoundedStack } from '../src';
import { kinds } from './kinds';

it('keeps a stack right as its bottom and top cross page edges', () => {
  const count = fc.oneof(fc.nat(6000), fc.constantFrom(1, 1023, 1024, 1025, 2048));
  const steps = fc.array(fc.tuple(count, count, fc.nat(3)), { minLength: 6 });
  const capacities = fc.constantFrom(3, 1023, 1024, 1025, 2047, 2048, 2049, 3072, 4097, 5000);
  const property = fc.property(capacities, steps, (capacity, steps) => {
    let stack = new BoundedStack({ capacity, overflow: 'evict' });
    let model: number[] = [];
    for (const [i, [pushes, pops, turn]] of steps.entries()) {
      const added = range(pushes, i * 10_000);
      stack = stack.pushAll(added).rotateRight(turn).clone();
      model = added.reverse().concat(model).slice(0, capacity);
      model.push(...model.splice(0, turn % model.length));
      const popped = range(Math.min(pops, model.length)).map(() => stack.pop());
      expect([...popped, ...stack].join()).toBe(model.join());
      model.splice(0, pops);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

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
