import type { Cases } from '../context';
import { add, addAll, clear, type Operation, remove, reorderings } from '../operations';
import type { Method, Trial } from '../trial';
import { take } from '../values';

export const changeDuringIteration: Cases = (context) => {
  const { it, start, kind } = context;
  const values = context.range(3, 1);
  const extra = context.value(4);
  const changes: Operation[] = [
    add(kind, extra),
    addAll(kind, [extra]),
    remove(kind),
    clear,
    // These two leave the size the same.
    (trial, model) => add(kind, extra)(trial, remove(kind)(trial, model)),
    (trial, model) => addAll(kind, values)(trial, clear(trial, model)),
    (trial, model) => {
      trial.step('drain one value', (subject) => subject.drain().next().value).gives(values[0]);
      return model.slice(1);
    },
    ...reorderings(context, 1, 1),
  ];

  function iterate(trial: Trial, steps: number): IterableIterator<unknown> {
    const iterator: IterableIterator<unknown> = trial.call('values').succeeds();
    for (let i = 0; i < steps; i++) {
      trial.step('next()', () => iterator.next().value).gives(values[i]);
    }
    return iterator;
  }

  it('makes the next step of every iterator throw, after the last value too', () => {
    for (const change of changes) {
      for (const steps of [1, 2, 3]) {
        const trial = start(values);
        const iterators = [iterate(trial, steps), iterate(trial, 1)];
        // An iterator that starts after the change works, and does not revive the older ones.
        trial.holds(change(trial, values));
        for (const iterator of iterators) {
          trial.step('next()', () => iterator.next()).throws(TypeError);
        }
      }
    }
  });

  it('makes for…of and forEach() throw at once', () => {
    for (const change of changes) {
      for (const loop of ['for…of', 'forEach()']) {
        for (const at of [1, 2, 3]) {
          const trial = start(values);
          const seen: unknown[] = [];
          const body = (value: unknown): void => {
            if (seen.push(value) === at) change(trial, values);
          };
          trial
            .step(`${loop}, with a change at value ${at}`, (subject) => {
              if (loop === 'forEach()') subject.forEach(body);
              else for (const value of subject) body(value);
            })
            .throws(TypeError);
          trial.step('the values it visited', () => seen).lists(values.slice(0, at));
        }
      }
    }
  });

  it('does not count a call that changes nothing, or is refused', () => {
    const calls: [Method, ...unknown[]][] = [
      [kind.add],
      [kind.addAll, []],
      [kind.addAll, 5],
      ['peek'],
      ['at', 1],
      ['includes', values[2]],
      ['toArray'],
      ['clone'],
      ['drain'],
    ];
    if (kind.name === 'Stack') {
      for (const n of [0, 3, -3, 1.5]) calls.push(['rotateLeft', n], ['rotateRight', n]);
    }
    for (const call of calls) {
      const trial = start(values);
      const iterator = iterate(trial, 1);
      trial.call(...call);
      trial.step('finish iterating', () => take(iterator, 9)).lists(values.slice(1));
    }
  });

  it(`does not count ${kind.remove}() when empty`, () => {
    const trial = start([]);
    const iterator = iterate(trial, 0);
    trial.call(kind.remove).gives(undefined);
    trial.step('next().done', () => iterator.next().done).gives(true);
  });
};
