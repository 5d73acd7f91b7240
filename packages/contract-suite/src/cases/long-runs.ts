import type { Cases } from '../context';
import { Driver } from '../driver';
import { goOnWithClone, reorderings } from '../operations';
import { seeded } from '../values';

/**
 * The sizes a run passes through: on, beside and across multiples of 4,096. Those are block boundaries
 * for any block whose length is a power of two up to that; ours have 1,024 slots.
 */
const SIZES = [9, 3, 4095, 4097, 4096, 13_000, 8191, 12_289, 100, 8193, 4094, 0, 5000, 1];

/** Seeded runs, which meet the thresholds that no list of likely ones would have. */
export const longRuns: Cases = (context) => {
  for (const seed of [1, 2, 3]) {
    context.it(`matches an array across several blocks, with seed ${seed}`, () => {
      const random = seeded(seed);
      const driver = Driver.start(context, `a long run with seed ${seed}`);

      function probe(): void {
        driver.check();
        const { size } = driver;
        driver.checkIndexes([4095, 4096, -4097, random(size + 1), -random(size + 2)]);
      }

      for (const wanted of SIZES) {
        const size = wanted % (context.maxSize + 1);
        // Overshoot and come back, so that each size is met at a different place in a block.
        const count = Math.max(size - driver.size, 0) + random(2000);
        if (random(4) === 0) driver.addBatch(count);
        else driver.add(count);
        while (driver.size > size) driver.checkPeek().remove(1);
        probe();
        const extras = reorderings(context, random(9000), random(9000));
        // A clone usually has a new layout, so only one of the runs ever goes on with one.
        if (seed === 1) extras.push(goOnWithClone);
        if (extras.length > 0) driver.apply(extras[random(extras.length)]);
        probe();
      }
    });
  }
};
