import { atMost } from '../callbacks';
import type { Cases } from '../context';
import { add, addAll, clear, duplicate, type Operation, remove, reorderings } from '../operations';
import type { Method, Trial } from '../trial';
import { take } from '../values';

/** The step at which a loop over three values makes its change, and that size. */
const OF_THREE = [1, 2, 3].map((at) => [at, 3]);

export const changeDuringIteration: Cases = (context) => {
  const { it, start, kind } = context;
  const values = context.range(3, 1);
  const extra = context.value(4);
  const changesOfContents: Operation[] = [
    add(kind, extra),
    addAll(kind, [extra]),
    remove(kind),
    clear,
    // These two leave the size the same.
    (trial, model) => add(kind, extra)(trial, remove(kind)(trial, model)),
    (trial, model) => addAll(kind, model)(trial, clear(trial, model)),
    (trial, model) => {
      trial
        .step('drain one value', (subject) => subject.drain().next().value)
        .givesValue(values[0]);
      return model.slice(1);
    },
  ];
  const changes = [...changesOfContents, ...reorderings(context, 1, 1)];
  // Reversing, swapping or rotating one value is not a change.
  const changesOfOne = changesOfContents.concat(kind.name === 'Stack' ? duplicate : []);

  function iterate(trial: Trial, steps: number): IterableIterator<unknown> {
    const iterator: IterableIterator<unknown> = trial.call('values').succeeds();
    for (let i = 0; i < steps; i++) {
      trial.step('next()', () => iterator.next().value).givesValue(values[i]);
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

  it('makes the next step throw on a collection of one value', () => {
    for (const change of changesOfOne) {
      const trial = start(values.slice(0, 1));
      const iterator = iterate(trial, 1);
      trial.holds(change(trial, values.slice(0, 1)));
      trial.step('next()', () => iterator.next()).throws(TypeError);
    }
  });

  it('makes for…of and forEach() throw at once', () => {
    for (const change of changes) {
      for (const loop of ['for…of', 'forEach()']) {
        for (const [at, size] of changesOfOne.includes(change) ? [[1, 1], ...OF_THREE] : OF_THREE) {
          const held = values.slice(0, size);
          const trial = start(held);
          const seen: unknown[] = [];
          const body = atMost(size + 1, ([value]) => {
            if (seen.push(value) === at) change(trial, held);
          });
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
