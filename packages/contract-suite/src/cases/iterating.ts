import type { Cases } from '../trial';
import { AWKWARD, take } from '../values';

export const iterating: Cases = ({ it, start, kind }) => {
  it('values() yields every value, and removes none', () => {
    const trial = start(AWKWARD);
    trial.step('[...values()]', (subject) => take(subject.values(), 99)).lists(AWKWARD);
    trial.holds(AWKWARD);
  });

  it('has iterators that are iterable, and go their own ways', () => {
    const trial = start([1, 2, 3]);
    const a: Iterable<unknown> = trial.call('values').succeeds();
    const b: IterableIterator<unknown> = trial
      .step('iterate again', (subject) => subject[Symbol.iterator]())
      .succeeds();
    trial.step('step the second', () => b.next().value).gives(1);
    trial.step('finish the first', () => take(a, 9)).lists([1, 2, 3]);
    trial.step('finish the second', () => take(b, 9)).lists([2, 3]);
  });

  it('has iterators that stay finished', () => {
    for (const method of ['values', 'drain'] as const) {
      const trial = start([1]);
      const iterator: Iterator<unknown> = trial.call(method).succeeds();
      trial.step('next().value', () => iterator.next().value).gives(1);
      trial.step('next().done', () => iterator.next().done).gives(true);
      trial.call(kind.add, 2, 3).chains();
      trial.step('next().done', () => iterator.next().done).gives(true);
    }
  });

  it('forEach() passes each value alone, and returns this', () => {
    const trial = start(AWKWARD);
    const calls: unknown[][] = [];
    // Returning false stops some libraries' forEach. It must not stop this one.
    trial.call('forEach', (...args: unknown[]) => calls.push(args) < 0).chains();
    trial.step('the arguments it passed', () => calls.flat()).lists(AWKWARD);
    trial.holds(AWKWARD);
  });

  it('forEach() refuses what is not a function, even when empty', () => {
    for (const values of [[], [1]]) {
      for (const bad of [undefined, null, 'f', {}]) {
        start(values).call('forEach', bad).throws(TypeError);
      }
    }
  });
};
