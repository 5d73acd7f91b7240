import { range } from '@lifofifo/testing';
import fc from 'fast-check';
import { BoundedStack } from '../src';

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
