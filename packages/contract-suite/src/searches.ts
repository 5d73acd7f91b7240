// Checks of the members that search by identity. A backing that stores copies need not find an object
// that it holds, but must not find one that it lacks.
import { sameValueZero } from '@lifofifo/common';
import { isObject } from './format';
import type { Trial } from './trial';

/** The index at which a search must find `sought`, or -1. If it `mayMiss`, -1 is right too. */
export function locate(
  trial: Trial,
  model: unknown[],
  sought: unknown,
): { index: number; mayMiss: boolean } {
  const mayMiss = trial.setup.equals !== undefined && isObject(sought);
  if (!mayMiss && sought === sought) return { index: model.indexOf(sought), mayMiss };
  const matches = (held: unknown): boolean =>
    mayMiss ? isObject(held) && trial.matches(held, sought) : sameValueZero(held, sought);
  return { index: model.findIndex(matches), mayMiss };
}

export function checkIncludes(trial: Trial, model: unknown[], sought: unknown): void {
  const { index, mayMiss } = locate(trial, model, sought);
  const outcome = trial.call('includes', sought);
  outcome.gives(index >= 0 && !(mayMiss && outcome.result === false));
}

/** Returns the index of the match, as the deque gave it if it found one. */
export function checkIndexOf(trial: Trial, model: unknown[], sought: unknown): number {
  const { index, mayMiss } = locate(trial, model, sought);
  const outcome = trial.call('indexOf', sought);
  // A deque that compares by identity passes over an earlier value that is only equal.
  const found = mayMiss && outcome.result === model.indexOf(sought) ? model.indexOf(sought) : index;
  outcome.givesNumber('an index', mayMiss && outcome.result === -1 ? -1 : found);
  return found < 0 ? index : found;
}
