import type { Cases } from '../trial';
import { AWKWARD, take } from '../values';

export const draining: Cases = ({ it, start, kind }) => {
  it('drain() yields and removes every value, undefined too', () => {
    const trial = start(AWKWARD);
    trial.step('[...drain()]', (subject) => take(subject.drain(), 99)).lists(AWKWARD);
    trial.holds([]);
  });

  it('drain() removes each value as it yields it, and no sooner', () => {
    const trial = start([1, 2, 3]);
    const drain: Iterator<unknown> = trial.call('drain').succeeds();
    trial.holds([1, 2, 3]);
    trial.step('next().value', () => drain.next().value).gives(1);
    trial.holds([2, 3]);
  });

  it('drain() leaves the rest in place after a break', () => {
    const trial = start([1, 2, 3]);
    trial.step('drain two, then break', (subject) => take(subject.drain(), 2)).lists([1, 2]);
    trial.holds([3]);
  });

  it('drain() sees values added during the loop, even once it has emptied the collection', () => {
    const trial = start([1]);
    const drain: IterableIterator<unknown> = trial.call('drain').succeeds();
    trial.step('next().value', () => drain.next().value).gives(1);
    trial.call(kind.add, 2, 3).chains();
    trial.step('finish draining', () => take(drain, 9)).lists(kind.after([], [2, 3]));
  });
};
