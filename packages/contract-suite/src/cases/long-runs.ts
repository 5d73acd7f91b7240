import { addAll, goOnWithClone, reorderings } from '../operations';
import type { Cases } from '../trial';
import { range, seeded } from '../values';

/**
 * The sizes a run passes through: on, beside and across multiples of 4,096. Those are block edges for any block whose
 * length is a power of two up to that; ours have 1,024 slots.
 */
const SIZES = [9, 3, 4095, 4097, 4096, 13_000, 8191, 12_289, 100, 8193, 4094, 0, 5000, 1];

export const longRuns: Cases = ({ it, start, kind }) => {
  for (const seed of [1, 2, 3]) {
    it(`matches an array across several blocks, with seed ${seed}`, () => {
      const random = seeded(seed);
      const trial = start([]);
      let model: unknown[] = [];
      let fresh = 0;

      function grow(count: number): void {
        const added = range(count, (fresh += count) - count);
        if (random(4) === 0) addAll(kind, added)(trial, []);
        else for (const value of added) trial.call(kind.add, value).chains();
        model = kind.after(model, added);
      }

      function shrink(count: number): void {
        for (let i = 0; i < count; i++) {
          trial.call('peek').gives(model[i]);
          trial.call(kind.remove).gives(model[i]);
        }
        model = model.slice(count);
      }

      function probe(): void {
        trial.holds(model);
        for (const index of [
          4095,
          4096,
          -4097,
          random(model.length + 1),
          -random(model.length + 2),
        ]) {
          const value = model.at(index);
          trial.call('at', index).gives(value);
          trial.call('includes', value).gives(value !== undefined);
        }
      }

      for (const size of SIZES) {
        // Overshoot and come back, so that each size is met at a different place in a block.
        grow(Math.max(size - model.length, 0) + random(2000));
        shrink(model.length - size);
        probe();
        const extras = [goOnWithClone, ...reorderings(kind, random(9000), random(9000))];
        model = extras[random(extras.length)](trial, model);
        probe();
      }
    });
  }
};
