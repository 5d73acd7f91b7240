import { clear, goOnWithClone, type Operation } from '../../operations';
import type { Cases } from '../../trial';
import { range, seeded } from '../../values';
import { everySequence } from '../short-sequences';
import * as edit from './operations';

/** The sizes a run passes through: on, beside and across the edges of blocks of up to 4,096 slots. */
const SIZES = [9, 1024, 1025, 1023, 5000, 2048, 0, 4097, 4096, 9000, 3, 2049, 1];

export const dequeSequences: Cases = (context) => {
  const { it, start } = context;

  everySequence(context, 4, (fresh) => [
    (trial, model) => edit.pushFront(fresh())(trial, model),
    (trial, model) => edit.pushBack(fresh())(trial, model),
    (trial, model) => edit.splice(1, 1, fresh(), undefined)(trial, model),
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
      const trial = start([]);
      let model: unknown[] = [];
      let next = 0;
      const fresh = (count: number): number[] => range(count, (next += count) - count);

      function grow(count: number, atFront: boolean): void {
        const added = fresh(count);
        for (const value of added) trial.call(atFront ? 'pushFront' : 'pushBack', value).chains();
        model = atFront ? (added.reverse() as unknown[]).concat(model) : model.concat(added);
      }

      function shrink(count: number, atFront: boolean): void {
        for (let i = 0; i < count; i++) {
          trial.call(atFront ? 'popFront' : 'popBack').gives(model.at(atFront ? i : -1 - i));
        }
        model = atFront ? model.slice(count) : model.slice(0, model.length - count);
      }

      const somewhere = (): number => random(2 * model.length + 1) - model.length;
      const edits: (() => Operation)[] = [
        () => edit.splice(somewhere(), random(2500), ...fresh(random(2500))),
        () => edit.removeAt(somewhere()),
        () => edit.removeValue(model.at(somewhere())),
        () => edit.removeWhere((n) => (n as number) % 7 === seed),
        () => edit.rotate(somewhere()),
        () => edit.reverse,
        () => goOnWithClone,
      ];

      for (const size of SIZES) {
        // Overshoot and come back, so that each size is met at a different place in a block.
        grow(Math.max(size - model.length, 0) + random(2000), random(2) === 0);
        shrink(model.length - size, random(2) === 0);
        trial.holds(model);
        for (let i = 0; i < 3; i++) {
          trial.holds((model = edits[random(edits.length)]()(trial, model)));
          const [from, to] = [somewhere(), somewhere()];
          trial.call('at', from).gives(model.at(from));
          trial.call('slice', from, to).lists(model.slice(from, to));
        }
      }
    });
  }
};
