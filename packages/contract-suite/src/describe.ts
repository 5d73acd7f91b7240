import { show } from '@lifofifo/common';
import type { Deque, Queue, Stack } from '@lifofifo/contract';
import { DEQUE, type Kind, QUEUE, STACK } from './kind';
import { newContext } from './new-context';
import { checkOptions, type SuiteOptions } from './options';
import { TOPICS } from './topics';
import type { Factory } from './trial';

/** The two functions that Jest, Vitest, Mocha and `node:test` all have. */
type Runner = {
  describe: (name: string, body: () => void) => unknown;
  it: (name: string, body: () => void) => unknown;
};

// TypeScript checks the factory before it reads `value: (n) => …`, when it does not yet know `T`. If the
// factory's parameter were `T[]`, that would fix `T` as `unknown`. So the parameter is `V[]`, where `V`
// is `T` if that is known by then, and otherwise `never`, which any constructor accepts.

/**
 * Registers the tests that every `Stack<T>` must pass, within the limits that `options` set.
 * `create` gets its values top first.
 *
 * Throws a `TypeError` or `RangeError` for a bad option.
 *
 * @example
 * describeStack('TinyStack', runner, (values) => new TinyStack(values), { maxSize: 64 });
 */
export function describeStack<T = never, V extends T = T, C = Stack<T>>(
  name: string,
  runner: Runner,
  create: (values: V[]) => C & Stack<T>,
  options: SuiteOptions<T, C> | undefined,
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
 * describeQueue('Float64Queue', runner, (values) => new Float64Queue(values), { value: (n) => n + 0.1 });
 */
export function describeQueue<T = never, V extends T = T, C = Queue<T>>(
  name: string,
  runner: Runner,
  create: (values: V[]) => C & Queue<T>,
  options: SuiteOptions<T, C> | undefined,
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
export function describeDeque<T = never, V extends T = T, C = Deque<T>>(
  name: string,
  runner: Runner,
  create: (values: V[]) => C & Deque<T>,
  options: SuiteOptions<T, C> | undefined,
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
  const context = newContext(kind, it, create, options);
  describe(`${name} as a ${kind.name}`, () => {
    for (const [topic, cases] of Object.entries(TOPICS[kind.name])) {
      describe(topic, () => cases(context));
    }
  });
}
