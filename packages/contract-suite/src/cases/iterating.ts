import { checkVisits } from '../callbacks';
import type { Cases } from '../context';
import { take } from '../values';

export const iterating: Cases = ({ it, start, kind, range, awkward }) => {
  const [one, two, three] = range(3, 1);

  it('values() yields every value, and removes none', () => {
    const trial = start(awkward);
    trial.step('[...values()]', (subject) => take(subject.values(), 99)).lists(awkward);
    trial.holds(awkward);
  });

  it('has iterators that are iterable, and go their own ways', () => {
    const trial = start([one, two, three]);
    const a: Iterable<unknown> = trial.call('values').succeeds();
    const b: IterableIterator<unknown> = trial
      .step('iterate again', (subject) => subject[Symbol.iterator]())
      .succeeds();
    trial.step('step the second', () => b.next().value).givesValue(one);
    trial.step('finish the first', () => take(a, 9)).lists([one, two, three]);
    trial.step('finish the second', () => take(b, 9)).lists([two, three]);
  });

  it('has iterators that stay finished', () => {
    for (const method of ['values', 'drain'] as const) {
      const trial = start([one]);
      const iterator: Iterator<unknown> = trial.call(method).succeeds();
      trial.step('next().value', () => iterator.next().value).givesValue(one);
      trial.step('next().done', () => iterator.next().done).gives(true);
      trial.call(kind.add, two, three).chains();
      trial.step('next().done', () => iterator.next().done).gives(true);
    }
  });

  it('forEach() passes each value alone, and returns this', () => {
    const trial = start(awkward);
    // Returning false stops some libraries' forEach. It must not stop this one.
    checkVisits(trial, 'forEach', awkward, () => false, 'itself');
    trial.holds(awkward);
  });

  it('forEach() refuses what is not a function, even when empty', () => {
    for (const values of [[], [one]]) {
      for (const bad of [undefined, null, 'f', {}]) {
        start(values).call('forEach', bad).throws(TypeError);
      }
    }
  });
};
