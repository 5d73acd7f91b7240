import {
  add,
  addItself,
  clear,
  goOnWithClone,
  type Operation,
  remove,
  reorderings,
} from '../operations';
import type { Cases } from '../trial';

function* sequences(operations: Operation[], length: number): Generator<Operation[], void, void> {
  if (length === 0) return yield [];
  for (const first of sequences(operations, length - 1)) {
    for (const last of operations) yield [...first, last];
  }
}

export const shortSequences: Cases = ({ it, start, kind }) => {
  let fresh = 0;
  const operations: Operation[] = [
    (trial, model) => add(kind, fresh++)(trial, model),
    (trial, model) => add(kind, undefined, fresh++)(trial, model),
    addItself(kind),
    remove(kind),
    clear,
    goOnWithClone,
    ...reorderings(kind, 1, 2),
  ];
  // A stack has more operations; either way this is about ten thousand sequences a test.
  const longest = kind.name === 'Stack' ? 4 : 5;

  for (const initial of [[], ['a', 'b', 'c']]) {
    it(`matches an array after any ${longest} operations or fewer, from size ${initial.length}`, () => {
      // Shortest first, so that a failure shows the least that it takes.
      for (let length = 1; length <= longest; length++) {
        for (const sequence of sequences(operations, length)) {
          fresh = 0;
          const trial = start(initial);
          trial.holds(sequence.reduce<unknown[]>((model, act) => act(trial, model), initial));
        }
      }
    });
  }
};
