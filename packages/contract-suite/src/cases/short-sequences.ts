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

/** Tests every sequence of up to `longest` operations. `fresh` gives them a value not yet used. */
export function everySequence(
  { it, start }: Parameters<Cases>[0],
  longest: number,
  list: (fresh: () => number) => Operation[],
): void {
  let next = 0;
  const operations = list(() => next++);
  for (const initial of [[], ['a', 'b', 'c']]) {
    it(`matches an array after any ${longest} operations or fewer, from size ${initial.length}`, () => {
      // Shortest first, so that a failure shows the least that it takes.
      for (let length = 1; length <= longest; length++) {
        for (const sequence of sequences(operations, length)) {
          next = 0;
          const trial = start(initial);
          trial.holds(sequence.reduce<unknown[]>((model, act) => act(trial, model), initial));
        }
      }
    });
  }
}

export const shortSequences: Cases = (context) => {
  const { kind } = context;
  // A stack has more operations; either way this is about ten thousand sequences a test.
  everySequence(context, kind.name === 'Stack' ? 4 : 5, (fresh) => [
    (trial, model) => add(kind, fresh())(trial, model),
    (trial, model) => add(kind, undefined, fresh())(trial, model),
    addItself(kind),
    remove(kind),
    clear,
    goOnWithClone,
    ...reorderings(kind, 1, 2),
  ]);
};
