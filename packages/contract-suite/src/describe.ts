import type { Deque, Queue, Stack } from '@lifofifo/contract';
import { show } from '@lifofifo/contract/internal';
import { adding } from './cases/adding';
import { changeDuringIteration } from './cases/change-during-iteration';
import { copying } from './cases/copying';
import { dequeChanges } from './cases/deque/changes';
import { bothEnds } from './cases/deque/ends';
import { byIndex } from './cases/deque/indexes';
import { ranges } from './cases/deque/ranges';
import { searching } from './cases/deque/searching';
import { dequeSequences } from './cases/deque/sequences';
import { draining } from './cases/draining';
import { iterating } from './cases/iterating';
import { longRuns } from './cases/long-runs';
import { reading } from './cases/reading';
import { removing } from './cases/removing';
import { reordering } from './cases/reordering';
import { shortSequences } from './cases/short-sequences';
import { DEQUE, type Kind, QUEUE, STACK } from './kind';
import { type Cases, type Subject, Trial } from './trial';

/** The two functions that Jest, Vitest, Mocha and `node:test` all have. */
interface Runner {
  describe: (name: string, body: () => void) => unknown;
  it: (name: string, body: () => void) => unknown;
}

const SHARED: Record<string, Cases> = {
  reading,
  adding,
  removing,
  iterating,
  'a change during iteration': changeDuringIteration,
  draining,
  copying,
  'short sequences': shortSequences,
  'long runs': longRuns,
};

/**
 * Registers the tests that every `Stack<T>` must pass. `create` gets its values top first.
 *
 * @example
 * describeStack('MyStack', { describe, it }, (values) => new MyStack(values));
 */
export function describeStack(
  name: string,
  runner: Runner,
  create: (values: unknown[]) => Stack<unknown>,
): void {
  register(name, runner, create, STACK, { ...SHARED, reordering });
}

/**
 * Registers the tests that every `Queue<T>` must pass. `create` gets its values front first.
 *
 * @example
 * describeQueue('MyQueue', { describe, it }, (values) => new MyQueue(values));
 */
export function describeQueue(
  name: string,
  runner: Runner,
  create: (values: unknown[]) => Queue<unknown>,
): void {
  register(name, runner, create, QUEUE, SHARED);
}

/**
 * Registers the tests that every `Deque<T>` must pass, which include those of `describeQueue`.
 * `create` gets its values front first.
 *
 * @example
 * describeDeque('MyDeque', { describe, it }, (values) => new MyDeque(values));
 */
export function describeDeque(
  name: string,
  runner: Runner,
  create: (values: unknown[]) => Deque<unknown>,
): void {
  register(name, runner, create, DEQUE, {
    ...SHARED,
    'both ends': bothEnds,
    'by index': byIndex,
    searching,
    ranges,
    'an edit during iteration': dequeChanges,
    'sequences of edits': dequeSequences,
  });
}

function register(
  name: string,
  runner: Runner,
  create: (values: unknown[]) => Subject,
  kind: Kind,
  topics: Record<string, Cases>,
): void {
  if (typeof runner?.describe !== 'function' || typeof runner.it !== 'function') {
    throw new TypeError(`The second argument must be { describe, it }, but got ${show(runner)}.`);
  }
  if (typeof create !== 'function') {
    throw new TypeError(`The third argument must be a factory function, but got ${show(create)}.`);
  }
  const { describe, it } = runner;
  const start = (values: unknown[]): Trial => new Trial(kind, create, values);
  describe(`${name} as a ${kind.name}`, () => {
    for (const [topic, cases] of Object.entries(topics)) {
      describe(topic, () => cases({ it, start, kind }));
    }
  });
}
