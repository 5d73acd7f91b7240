import type { Cases } from '../../context';
import { add, type Operation, remove } from '../../operations';
import type { Method } from '../../trial';
import { take } from '../../values';
import * as edit from './operations';

export const dequeChanges: Cases = ({ it, start, kind, range }) => {
  const values = range(3, 1);
  const [first, second, third, extra] = range(4, 1);
  const changes: Operation[] = [
    add(kind, extra),
    remove(kind),
    edit.pushFront(extra),
    edit.pushBack(extra),
    edit.popFront,
    edit.popBack,
    edit.removeAt(1),
    edit.removeValue(second),
    edit.removeWhere((index) => index === 1),
    edit.splice(1, 1),
    edit.splice(1, 0, extra),
    // These leave the size the same.
    edit.splice(1, 1, extra),
    edit.rotate(1),
    edit.rotate(-1),
    edit.reverse,
  ];
  const harmless: [Method, ...unknown[]][] = [
    ['removeAt', 3],
    ['removeAt', 0.5],
    ['set', 3, extra],
    ['indexOf', second],
    ['removeWhere', () => false],
    ['slice'],
    ['splice', 1, 0],
    ['splice', 3, 1],
    ['rotate', 0],
    ['rotate', -3],
    ['rotate', 0.5],
    ['reversed'],
  ];
  if (!values.includes(extra)) harmless.push(['remove', extra]);

  for (const [method, last] of [
    ['values', third],
    ['reversed', first],
  ] as const) {
    it(`makes the next step of ${method}() throw, after the last value too`, () => {
      for (const change of changes) {
        for (const steps of [1, 3]) {
          const trial = start(values);
          const iterator: Iterator<unknown> = trial.call(method).succeeds();
          for (let i = 0; i < steps; i++) trial.step('next()', () => iterator.next()).succeeds();
          trial.holds(change(trial, values));
          trial.step('next()', () => iterator.next()).throws(TypeError);
        }
      }
    });

    it(`does not disturb ${method}() with a call that changes nothing, or is refused`, () => {
      for (const call of harmless) {
        const trial = start(values);
        const iterator: IterableIterator<unknown> = trial.call(method).succeeds();
        trial.step('next()', () => iterator.next()).succeeds();
        trial.call(...call);
        trial.step('finish iterating', () => take(iterator, 9)).lists([second, last]);
      }
    });

    it(`lets ${method}() see a value that set() has replaced, and stay finished`, () => {
      const trial = start(values);
      const iterator: IterableIterator<unknown> = trial.call(method).succeeds();
      trial.step('next()', () => iterator.next()).succeeds();
      trial.call('set', 1, extra).chains();
      trial.step('finish iterating', () => take(iterator, 9)).lists([extra, last]);
      trial.call('pushFront', extra).chains();
      trial.step('next().done', () => iterator.next().done).gives(true);
    });
  }
};
