import type { Cases } from '../context';
import type { Subject } from '../trial';
import { take } from '../values';

export const copying: Cases = ({ it, start, kind, value, range, awkward, many, maxSize }) => {
  for (const method of ['toArray', 'toJSON'] as const) {
    it(`${method}() gives a new plain array each time`, () => {
      const trial = start(awkward);
      const outcome = trial.call(method);
      outcome.lists(awkward);
      const array: unknown[] = outcome.succeeds();
      trial.step('its class', () => array.constructor.name).gives('Array');
      trial.step('overwrite that array', () => array.fill('x').pop()).succeeds();
      trial.call(method).lists(awkward);
      trial.holds(awkward);
    });
  }

  it('clone() gives the same values, in the same class', () => {
    for (const values of [[], awkward, range(many)]) {
      const trial = start(values);
      const clone: Subject = trial.call('clone').succeeds();
      trial.holds(values, clone, 'clone.');
      trial.step('clone.constructor', () => clone.constructor).gives(trial.subject.constructor);
    }
  });

  it('clone() shares no storage, whichever of the two changes', () => {
    for (const values of [[], range(3, 1), range(Math.min(10_000, maxSize - 1))]) {
      for (const changed of ['original', 'clone']) {
        const trial = start(values);
        let other: Subject = trial.call('clone').succeeds();
        if (changed === 'clone') [trial.subject, other] = [other, trial.subject];
        trial.call(kind.add, value(10_000)).chains();
        trial.holds(values, other, 'the other: ');
        trial
          .step(
            `drain the ${changed}`,
            (subject) => take(subject.drain(), values.length + 2).length,
          )
          .counts(values.length + 1);
        trial.holds(values, other, 'the other: ');
      }
    }
  });
};
