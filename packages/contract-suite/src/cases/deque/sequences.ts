import type { Cases } from '../../context';
import { Driver } from '../../driver';
import { clear, goOnWithClone, type Operation } from '../../operations';
import { seeded } from '../../values';
import { everySequence } from '../short-sequences';
import * as edit from './operations';

/**
 * The sizes a run passes through: on, beside and across the boundaries of blocks of up to 4,096
 * slots.
 */
const SIZES = [9, 1024, 1025, 1023, 5000, 2048, 0, 4097, 4096, 9000, 3, 2049, 1];

export const dequeSequences: Cases = (context) => {
  const { it, blank, maxSize } = context;

  everySequence(context, 4, (fresh) => [
    (trial, model) => edit.pushFront(fresh())(trial, model),
    (trial, model) => edit.pushBack(fresh())(trial, model),
    (trial, model) => edit.splice(1, 1, fresh(), blank)(trial, model),
    edit.popFront,
    edit.popBack,
    edit.removeAt(-2),
    edit.rotate(2),
    edit.reverse,
    clear,
    goOnWithClone,
  ]);

  for (const seed of [1, 2, 3]) {
    it(`matches an array as both ends cross several blocks, with seed ${seed}`, () => {
      const random = seeded(seed);
      const driver = Driver.start(context, `a long run at both ends, with seed ${seed}`);
      const someEnd = (): 'front' | 'back' => (random(2) === 0 ? 'front' : 'back');
      const somewhere = (): number => random(2 * driver.size + 1) - driver.size;
      const edits: (() => Operation)[] = [
        () => edit.splice(somewhere(), random(2500), ...driver.fresh(random(2500))),
        () => edit.removeAt(somewhere()),
        () => (trial, model) => edit.removeValue(model.at(somewhere()) ?? blank)(trial, model),
        () => edit.removeWhere((index) => index % 7 === seed),
        () => edit.rotate(somewhere()),
        () => edit.reverse,
        () => goOnWithClone,
      ];

      for (const wanted of SIZES) {
        const size = wanted % (maxSize + 1);
        // Overshoot and come back, so that each size is met at a different place in a block.
        driver.use({ addAt: someEnd(), removeAt: someEnd() });
        driver.add(Math.max(size - driver.size, 0) + random(2000));
        driver.remove(driver.size - size).check();
        for (let i = 0; i < 3; i++) {
          driver.apply(edits[random(edits.length)]()).check();
          driver.checkIndexes([somewhere()]).apply(edit.slice(somewhere(), somewhere()));
        }
      }
    });
  }
};
