// Nothing can interrupt a loop inside a backing. But most such loops, as in `clear()`, `toArray()` or
// adding a collection to itself, rest on a step that the suite can try first, with a bound of its own.
import type { Context } from './context';
import { take } from './values';

/** More steps than any iterator here should take. It is also within the least `maxSize`. */
const BOUND = 12;

/** Fails if iterating never ends, or if removing never empties the collection. Other faults pass. */
export function checkLoopsEnd({ start, kind, range }: Context): void {
  for (const size of [1, 3]) {
    const trial = start(range(size), 'iterating and removing must end, or other tests would hang');
    const steps = trial.step('the steps of for…of', (subject) => take(subject, BOUND).length);
    if (steps.result === BOUND) steps.counts(size);
    const removals = range(BOUND).map(() => trial.call(kind.remove));
    const left = trial.step('size', (subject) => subject.size);
    if (!removals.some(({ threw }) => threw) && (left.result as number) > 0) left.counts(0);
  }
}

/**
 * Fails if `toArray()` or `toJSON()` hands out an array that the collection keeps. A backing that adds
 * itself by looping over that array would never finish. Other faults pass.
 */
export function checkArraysAreNew({ start, kind, range, value }: Context): void {
  for (const method of ['toArray', 'toJSON'] as const) {
    const trial = start(
      range(3),
      `${method}() must give a new array each time, or other tests could hang`,
    );
    // Some backings keep their values in one plain array only before a removal, and others only after.
    for (const change of [
      () => trial.call(kind.remove),
      () => trial.call(kind.add, value(3)),
      () => {},
    ]) {
      const [first, second] = [trial.call(method), trial.call(method)];
      if (Array.isArray(first.result) && first.result === second.result) {
        trial.fail(second, 'a new array', 'the same array as the call before');
      }
      change();
    }
  }
}

/** Whether an iterator goes on for as long as values are added. Adding it to itself might then never end. */
export function followsAdditions({ start, kind, range }: Context): boolean {
  const trial = start(range(2));
  const { result } = trial.step('add in a loop', (subject) => {
    let steps = 0;
    for (const value of subject) {
      if (++steps === BOUND || trial.call(kind.add, value).threw) break;
    }
    return steps;
  });
  return result === BOUND;
}
