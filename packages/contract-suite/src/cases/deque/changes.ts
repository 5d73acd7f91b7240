import { atMost } from '../../callbacks';
import type { Cases } from '../../context';
import { isObject } from '../../format';
import { add, clear, type Operation, remove } from '../../operations';
import type { Method } from '../../trial';
import { take } from '../../values';
import * as edit from './operations';

export const dequeChanges: Cases = ({ it, start, kind, range, storesCopies }) => {
  const values = range(3, 1);
  const [first, second, third, extra] = range(4, 1);
  // A deque that stores copies need not find an object.
  const removalOf = (value: unknown): Operation[] =>
    storesCopies && isObject(value) ? [] : [edit.removeValue(value)];
  const atTheEnds: Operation[] = [
    add(kind, extra),
    remove(kind),
    edit.pushFront(extra),
    edit.pushBack(extra),
    edit.popFront,
    edit.popBack,
    clear,
  ];
  const changes: Operation[] = [
    ...atTheEnds,
    edit.removeAt(1),
    ...removalOf(second),
    edit.removeWhere((index) => index === 1),
    edit.splice(1, 1),
    edit.splice(1, 0, extra),
    // These leave the size the same.
    edit.splice(1, 1, extra),
    edit.rotate(1),
    edit.rotate(-1),
    edit.reverse,
  ];
  // Reversing or rotating one value is not a change.
  const changesOfOne: Operation[] = [
    ...atTheEnds,
    edit.removeAt(0),
    ...removalOf(first),
    edit.removeWhere(() => true),
    edit.splice(0, 1),
    edit.splice(0, 0, extra),
    edit.splice(1, 0, extra),
    edit.splice(0, 1, extra),
  ];
  const harmless: [Method, ...unknown[]][] = [
    ['removeAt', 3],
    ['removeAt', 0.5],
    ['set', 3, extra],
    ['indexOf', second],
    ['slice'],
    ['splice', 1, 0],
    ['splice', 3, 1],
    ['rotate', 0],
    ['rotate', -3],
    ['rotate', 0.5],
    ['reversed'],
  ];
  if (!storesCopies && !values.includes(extra)) harmless.push(['remove', extra]);

  for (const [method, last] of [
    ['values', third],
    ['reversed', first],
  ] as const) {
    const expectToThrow = (held: unknown[], steps: number, change: Operation): void => {
      const trial = start(held);
      const iterator: Iterator<unknown> = trial.call(method).succeeds();
      for (let i = 0; i < steps; i++) trial.step('next()', () => iterator.next()).succeeds();
      trial.holds(change(trial, held));
      trial.step('next()', () => iterator.next()).throws(TypeError);
    };

    it(`makes the next step of ${method}() throw, after the last value too`, () => {
      for (const change of changes) {
        for (const steps of [1, 3]) expectToThrow(values, steps, change);
      }
    });

    it(`makes the next step of ${method}() throw on a deque of one value`, () => {
      for (const change of changesOfOne) expectToThrow([first], 1, change);
    });

    it(`does not disturb ${method}() with a call that changes nothing, or is refused`, () => {
      const acceptsNone: [Method, unknown] = ['removeWhere', atMost(values.length, () => false)];
      for (const call of [...harmless, acceptsNone]) {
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
