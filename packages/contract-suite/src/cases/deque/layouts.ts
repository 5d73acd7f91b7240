// Edits of a small deque, in every layout. A layout is where the values lie in the storage.
import type { Cases } from '../../context';
import { Driver } from '../../driver';
import type { Ends } from '../../kind';
import type { Operation } from '../../operations';
import { integers, seeded } from '../../values';
import * as edit from './operations';

type Edit = (driver: Driver) => Operation;

/** How far a small deque travels. That is past the end of a block of 1,024, even from its middle. */
const DISTANCE = 700;

/** Each edit of each range, and at each index. */
function editsOf(size: number): Edit[] {
  const ranges = integers(size + 1).flatMap((start) =>
    integers(size - start + 1).map((count) => [start, count]),
  );
  return [
    ...ranges.flatMap(([start, count]): Edit[] => [
      ...[0, 1, 2, 4].map(
        (added) => (driver: Driver) => edit.splice(start, count, ...driver.fresh(added)),
      ),
      () => (trial, model) =>
        edit.removeWhere((index) => index >= start && index < start + count)(
          trial,
          edit.slice(start, start + count)(trial, model),
        ),
    ]),
    ...integers(size).flatMap((index): Edit[] => [
      () => edit.removeAt(index),
      () => (trial, model) => edit.removeValue(model[index])(trial, model),
      (driver) => edit.set(index, driver.fresh(1)[0]),
      () => edit.rotate(index),
    ]),
    () => edit.reverse,
  ];
}

export const layouts: Cases = (context) => {
  const { it, kind, isCostly } = context;
  const [forwards, backwards] = kind.ends;

  for (const size of isCostly ? [6] : [3, 4, 6, 7, 8]) {
    it(`edits every range of ${size} values, at every rotation`, () => {
      const edits = editsOf(size);
      // Moving the front back by n wraps a ring of any capacity after the nth value.
      for (const rotation of integers(2 * size, 1 - size)) {
        const scenario = `it is edited at size ${size}, with its front moved by ${rotation}`;
        for (const next of edits) {
          const driver = Driver.start(context, scenario).add(size);
          driver.use(rotation < 0 ? backwards : forwards).advance(Math.abs(rotation));
          driver.apply(next(driver)).checkArray().add(1).remove(2).checkArray();
        }
      }
    });
  }

  function travel(ends: Ends): void {
    const driver = Driver.start(context, `it is edited as it moves to the ${ends.addAt}`).use(ends);
    const random = seeded(1);
    for (let step = 0; step < DISTANCE; step++) {
      driver.growTo(12).advance(1);
      // The second splice restores the size. Both usually move the same end, which so stays in place.
      const [start, count] = [random(9), 2 + random(3)];
      driver.apply(edit.splice(start, count)).checkArray();
      driver.apply(edit.splice(start, 0, ...driver.fresh(count))).checkArray();
      driver.apply(edit.removeWhere(() => false)).checkLoops();
    }
  }

  for (const ends of [forwards, backwards]) {
    it(`edits ranges, and calls back with its values, as it moves to the ${ends.addAt}`, () =>
      travel(ends));
  }
};
