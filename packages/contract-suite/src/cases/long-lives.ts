import type { Cases, Context } from '../context';
import { Driver } from '../driver';
import { describeEnds, type Ends } from '../kind';
import { integers, seeded } from '../values';

/** Where a 16-bit counter or index wraps around. */
const WRAP = 2 ** 16;

/** One collection that is never replaced, so that its layout carries all of its past. */
export const longLives: Cases = (context) => {
  atEnds(context, context.kind.ends[0]);
  const { it, many, anyValue, awkward } = context;

  if (many > WRAP + 2) {
    it('passes the sizes at which a 16-bit index overflows', () => {
      const driver = Driver.start(context, 'it passes sizes 32,768 and 65,536');
      for (const size of [WRAP / 2, WRAP]) {
        driver
          .addBatch(size - 2 - driver.size)
          .add(4)
          .remove(3)
          .add(3);
        driver.checkContents().checkIndexes([size - 1, size, -size]);
      }
    });
  }

  if (anyValue) {
    it('keeps awkward values as it grows, compacts and shrinks', () => {
      const value = (n: number): unknown => awkward[n % awkward.length];
      const range = (count: number, first?: number): unknown[] => integers(count, first).map(value);
      drift(
        Driver.start({ ...context, value, range }, 'it holds awkward values'),
        1,
        Math.min(4200, many),
      );
    });
  }
};

/** For a deque, which has more ends than its members as a queue use. */
export const longLivesAtOtherEnds: Cases = (context) => {
  for (const ends of context.kind.ends.slice(1)) atEnds(context, ends);
};

function atEnds(context: Context, ends: Ends): void {
  drifting(context, ends);
  iteratedAtEachStep(context, ends);
  stayingSmall(context, ends);
}

/** A change that resizes the storage often takes a path of its own, which must tell iterators too. */
function iteratedAtEachStep(context: Context, ends: Ends): void {
  const title = `it stops an iterator at each step as it grows and shrinks${describeEnds(context.kind, ends)}`;
  context.it(title, () => {
    const driver = Driver.start(context, title).use(ends).add(1);
    const peak = Math.min(1100, context.maxSize);
    while (driver.size < peak) driver.checkFailsFast(() => driver.add(1));
    while (driver.size > 0) driver.checkFailsFast(() => driver.remove(1));
  });
}

/**
 * Grows and shrinks while values flow through. The contents then wrap around at most of the resizes,
 * whatever the capacities and load factors are.
 */
function drifting(context: Context, ends: Ends): void {
  for (const [step, peak] of [
    [1, 4200],
    [2, 2100],
    [5, 1100],
  ]) {
    const title = `it grows and shrinks by ${step + 1} values for every ${step}${describeEnds(context.kind, ends)}`;
    context.it(title, () => {
      const driver = Driver.start(context, `${title}, up to size ${peak}`).use(ends);
      drift(driver, step, Math.min(peak, context.maxSize));
    });
  }
}

function drift(driver: Driver, step: number, peak: number): void {
  for (let size = 1; size <= peak; size++) {
    driver.remove(step).growTo(size);
    if (isCheckpoint(size)) driver.check();
  }
  for (let size = driver.size - 1; size >= 0; size--) {
    driver.remove(step + 1).growTo(size);
    if (isCheckpoint(size)) driver.check();
  }
}

/** Checks cost O(n), so there are fewer as the size grows. */
const isCheckpoint = (size: number): boolean => size % (size < 150 ? 7 : 149) === 0;

function stayingSmall(context: Context, ends: Ends): void {
  const suffix = describeEnds(context.kind, ends);

  const steady = `it holds three values for more than 65,536 operations${suffix}`;
  context.it(steady, () => {
    const driver = Driver.start(context, steady).use(ends).add(3);
    // An iterator must notice exactly 2⁸ or 2¹⁶ changes, after which a counter may be back at its
    // start.
    for (const changes of [2 ** 8, WRAP]) {
      driver.checkFailsFast(() => {
        for (let i = 0; i < changes; i += 2) driver.remove(1).add(1);
      });
    }
    for (let added = 3 + 2 ** 7 + WRAP / 2; added < WRAP + 9; added++) {
      driver.remove(1).add(1);
      if (added > WRAP - 9 || added % 1021 === 0) driver.check();
    }
  });

  const wavering = `it stays small, and often empties, for more than 65,536 operations${suffix}`;
  context.it(wavering, () => {
    const driver = Driver.start(context, wavering).use(ends);
    const random = seeded(1);
    for (let i = 0; i < 5000; i++) driver.add(1).remove(1);
    // Storage that has been large may shrink only after a delay.
    driver.growTo(1100);
    for (let round = 0; round < 8000; round++) {
      driver
        .growTo(1 + random(16))
        .checkPeek()
        .shrinkTo(random(3));
      if (round % 61 === 0) driver.check();
    }
  });
}
