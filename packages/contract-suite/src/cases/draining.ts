import type { Cases } from '../context';
import { take } from '../values';

export const draining: Cases = ({ it, start, kind, range, awkward }) => {
  const [a, b, c] = range(3, 1);

  it('drain() yields and removes every value, undefined too', () => {
    const trial = start(awkward);
    trial.step('[...drain()]', (subject) => take(subject.drain(), 99)).lists(awkward);
    trial.holds([]);
  });

  it('drain() removes each value as it yields it, and no sooner', () => {
    const trial = start([a, b, c]);
    const drain: Iterator<unknown> = trial.call('drain').succeeds();
    trial.holds([a, b, c]);
    trial.step('next().value', () => drain.next().value).givesValue(a);
    trial.holds([b, c]);
  });

  it('drain() leaves the rest in place after a break', () => {
    const trial = start([a, b, c]);
    trial.step('drain two, then break', (subject) => take(subject.drain(), 2)).lists([a, b]);
    trial.holds([c]);
  });

  it('drain() sees values added during the loop, even once it has emptied the collection', () => {
    const trial = start([a]);
    const drain: IterableIterator<unknown> = trial.call('drain').succeeds();
    trial.step('next().value', () => drain.next().value).givesValue(a);
    trial.call(kind.add, b, c).chains();
    trial.step('finish draining', () => take(drain, 9)).lists(kind.after([], [b, c]));
  });
};
