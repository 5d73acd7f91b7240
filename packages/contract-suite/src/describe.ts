import type { Deque, Queue, Stack } from '@lifofifo/contract';
import { show } from '@lifofifo/contract/internal';
import { DEQUE, type Kind, QUEUE, STACK } from './kind';
import { checkOptions, type SuiteOptions } from './options';
import { newSamples } from './samples';
import { TOPICS } from './topics';
import { type Subject, Trial } from './trial';

/** The two functions that Jest, Vitest, Mocha and `node:test` all have. */
interface Runner {
  describe: (name: string, body: () => void) => unknown;
  it: (name: string, body: () => void) => unknown;
}

type Factory = (values: unknown[]) => Subject;

// With options, a factory is a `(values: T[]) => Queue<T>`. But TypeScript types `values` before it
// reads `value: (n) => …`, and would settle on `unknown` for `T` there. So `values` has a type
// parameter of its own, `V`, which is `T` where that is known in time and otherwise `never`.

/**
 * Registers the tests that every `Stack<T>` must pass, within the limits that `options` set.
 * `create` gets its values top first.
 *
 * Throws a `TypeError` or `RangeError` for a bad option.
 *
 * @example
 * describeStack('TinyStack', runner, (values) => new TinyStack(values), { maxSize: 64 });
 */
export function describeStack<T = never, V extends T = T>(
  name: string,
  runner: Runner,
  create: (values: V[]) => Stack<T>,
  options: SuiteOptions<T> | undefined,
): void;
/** The same, for a class of every kind. This lets a variable hold any of the three functions. */
export function describeStack(
  name: string,
  runner: Runner,
  create: (values: unknown[]) => Stack<unknown> & Deque<unknown>,
): void;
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
): void;
export function describeStack(name: string, runner: Runner, create: Factory, options = {}): void {
  register(STACK, name, runner, create, options);
}

/**
 * Registers the tests that every `Queue<T>` must pass, within the limits that `options` set.
 * `create` gets its values front first.
 *
 * Throws a `TypeError` or `RangeError` for a bad option.
 *
 * @example
 * describeQueue('Float64Queue', runner, (values) => new Float64Queue(values), { value: (n) => n + 0.5 });
 */
export function describeQueue<T = never, V extends T = T>(
  name: string,
  runner: Runner,
  create: (values: V[]) => Queue<T>,
  options: SuiteOptions<T> | undefined,
): void;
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
): void;
export function describeQueue(name: string, runner: Runner, create: Factory, options = {}): void {
  register(QUEUE, name, runner, create, options);
}

/**
 * Registers the tests that every `Deque<T>` must pass, within the limits that `options` set.
 * They include those of `describeQueue`.
 * `create` gets its values front first.
 *
 * Throws a `TypeError` or `RangeError` for a bad option.
 *
 * @example
 * describeDeque('TinyDeque', runner, (values) => new TinyDeque(values), { maxSize: 64 });
 */
export function describeDeque<T = never, V extends T = T>(
  name: string,
  runner: Runner,
  create: (values: V[]) => Deque<T>,
  options: SuiteOptions<T> | undefined,
): void;
/**
 * Registers the tests that every `Deque<T>` must pass. They include those of `describeQueue`.
 * `create` gets its values front first.
 *
 * @example
 * describeDeque('MyDeque', { describe, it }, (values) => new MyDeque(values));
 */
export function describeDeque(
  name: string,
  runner: Runner,
  create: (values: unknown[]) => Deque<unknown>,
): void;
export function describeDeque(name: string, runner: Runner, create: Factory, options = {}): void {
  register(DEQUE, name, runner, create, options);
}

function register(
  kind: Kind,
  name: string,
  runner: Runner,
  create: Factory,
  options: SuiteOptions<unknown>,
): void {
  if (typeof runner?.describe !== 'function' || typeof runner.it !== 'function') {
    throw new TypeError(`The second argument must be { describe, it }, but got ${show(runner)}.`);
  }
  if (typeof create !== 'function') {
    throw new TypeError(`The third argument must be a factory function, but got ${show(create)}.`);
  }
  checkOptions(options);
  const { describe, it } = runner;
  const start = (values: unknown[], scenario?: string): Trial =>
    new Trial(kind, scenario).create(create, values);
  const context = { it, start, kind, ...newSamples(options) };
  describe(`${name} as a ${kind.name}`, () => {
    for (const [topic, cases] of Object.entries(TOPICS[kind.name])) {
      describe(topic, () => cases(context));
    }
  });
}
