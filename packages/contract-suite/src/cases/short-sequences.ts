import type { Cases, Context } from '../context';
import {
  add,
  addItself,
  clear,
  goOnWithClone,
  type Operation,
  remove,
  reorderings,
  within,
} from '../operations';

function* sequences(operations: Operation[], length: number): Generator<Operation[], void, void> {
  if (length === 0) return yield [];
  for (const first of sequences(operations, length - 1)) {
    for (const last of operations) yield [...first, last];
  }
}

/** Tests every sequence of up to `usualLongest` operations, or three if collections are costly. `fresh` gives them a value not yet used. */
export function everySequence(
  { it, start, value, range, isCostly }: Context,
  usualLongest: number,
  list: (fresh: () => unknown) => Operation[],
): void {
  const longest = isCostly ? 3 : usualLongest;
  let next = 0;
  const operations = list(() => value(next++));
  for (const initial of [[], range(3, 20)]) {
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
  const { kind, blank, maxSize } = context;
  // A stack has more operations; either way this is about ten thousand sequences a test.
  everySequence(context, kind.name === 'Stack' ? 4 : 5, (fresh) => [
    within(
      maxSize,
      () => 1,
      (trial, model) => add(kind, fresh())(trial, model),
    ),
    within(
      maxSize,
      () => 2,
      (trial, model) => add(kind, blank, fresh())(trial, model),
    ),
    within(maxSize, (size) => size, addItself(kind)),
    remove(kind),
    clear,
    goOnWithClone,
    ...reorderings(context, 1, 2),
  ]);
};
