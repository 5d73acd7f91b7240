import type { Collection, Deque, Stack } from '@lifofifo/contract';
import { format } from './format';
import type { Kind } from './kind';
import type { OpenCollections } from './open-collections';
import { Outcome, type Reporter, same } from './outcome';
import { take } from './values';

export type Subject = Collection<unknown>;
export type Factory = (values: unknown[]) => Subject;
export type Method = Exclude<keyof Stack<unknown> | keyof Deque<unknown>, symbol>;

/** What the trials of one call of the suite share. */
export interface Setup {
  kind: Kind;
  create: Factory;
  open: OpenCollections;
  equals: ((actual: unknown, expected: unknown) => boolean) | undefined;
  /** See the function of that name. */
  followsAdditions: boolean;
}

/** How many of the latest operations a failure lists, before the one that failed. */
const SHOWN_STEPS = 25;

const COPY_HINT =
  'They are alike, but not the same object. If the backing stores copies, give the option equals.\n';

/** One collection under test, with the latest operations done to it. */
export class Trial implements Reporter {
  /** Replaced when a sequence goes on with a clone. */
  subject!: Subject;
  readonly setup: Setup;
  readonly scenario: string | undefined;
  /** A ring buffer, which has operation `n` in slot `n % (SHOWN_STEPS + 1)`. */
  private latest: Outcome[] = [];
  private count = 0;

  constructor(setup: Setup, scenario: string | undefined) {
    this.setup = setup;
    this.scenario = scenario;
  }

  /** Makes the subject. The factory gets a copy of the values, which it may keep. */
  create(values: unknown[]): this {
    const { create, open } = this.setup;
    const outcome = this.record('create', [values]);
    this.subject = this.attempt(outcome, () => create(values.slice())).succeeds();
    open.add(this.subject);
    return this;
  }

  /** A second trial, of a clone of the subject. It starts with the same operations behind it. */
  fork(): Trial {
    const trial = new Trial(this.setup, `${this.scenario}, in the clone`);
    trial.subject = this.call('clone').succeeds();
    trial.latest = this.latest.slice();
    trial.count = this.count;
    return trial;
  }

  /** Replaces the subject by its clone, and disposes of the original. */
  goOnWithClone(): void {
    const original = this.subject;
    this.subject = this.call('clone').succeeds();
    if (this.subject !== original) this.setup.open.close(original);
  }

  /** Calls a method. */
  call(method: Method, ...args: unknown[]): Outcome {
    const members = this.subject as unknown as Record<Method, (...args: unknown[]) => unknown>;
    const outcome = this.record(method, args);
    // Not through `attempt`, which would need a closure for each of millions of calls.
    try {
      outcome.result = members[method](...args);
      if (method === 'clone') this.setup.open.add(outcome.result);
    } catch (error) {
      outcome.result = error;
      outcome.threw = true;
    }
    return outcome;
  }

  /** Does anything else, under a label that says what. */
  step(label: string, action: (subject: Subject) => unknown): Outcome {
    return this.attempt(this.record(label), action);
  }

  /** Checks the contents, in every way that they can be read. */
  holds(expected: unknown[], subject = this.subject, prefix = ''): void {
    const read = (label: string, action: () => unknown): Outcome =>
      this.attempt(new Outcome(this, subject, prefix + label), action);
    const { next, name } = this.setup.kind;
    read('size', () => subject.size).counts(expected.length);
    read('length', () => subject.length).counts(expected.length);
    read('isEmpty()', () => subject.isEmpty()).gives(expected.length === 0);
    read('peek()', () => subject.peek()).givesValue(expected[0]);
    read(next, () => (subject as Stack<unknown> & Deque<unknown>)[next]).givesValue(expected[0]);
    read('at(0)', () => subject.at(0)).givesValue(expected[0]);
    read('at(-1)', () => subject.at(-1)).givesValue(expected.at(-1));
    // This comes before `toArray()`, which may loop on an iterator that never ends.
    read('for…of', () => take(subject, expected.length + 1)).lists(expected);
    read('toArray()', () => subject.toArray()).lists(expected);
    if (name !== 'Deque') return;
    const deque = subject as Deque<unknown>;
    read('back', () => deque.back).givesValue(expected.at(-1));
    read('reversed()', () => take(deque.reversed(), expected.length + 1).reverse()).lists(expected);
  }

  matches(actual: unknown, expected: unknown): boolean {
    const { equals } = this.setup;
    if (equals === undefined || actual === undefined || expected === undefined) {
      return same(actual, expected);
    }
    try {
      return equals(actual, expected);
    } catch (cause) {
      const values = `${format(actual)} and ${format(expected)}`;
      throw new Error(`The option equals threw for ${values}: ${format(cause)}`, { cause });
    }
  }

  fail(outcome: Outcome, expected: string, actual: string, areAlike = false): never {
    const oldest = this.count % this.latest.length;
    const recorded = [...this.latest.slice(oldest), ...this.latest.slice(0, oldest)];
    const before = recorded.filter((each) => each !== outcome).slice(-SHOWN_STEPS);
    const skipped = this.count - before.length - (recorded.includes(outcome) ? 1 : 0);
    const steps = [...before, outcome].map((step) => step.label());
    if (skipped > 0) steps.unshift(`(${skipped} earlier operations)`);
    throw new Error(
      `${outcome.label()} broke the ${this.setup.kind.name} contract.\n` +
        (this.scenario === undefined ? '' : `Scenario:   ${this.scenario}\n`) +
        `Expected:   ${expected}\n` +
        `Actual:     ${actual}\n` +
        (areAlike && this.setup.equals === undefined ? COPY_HINT : '') +
        `Operations: ${steps.join('\n            ')}`,
      outcome.threw ? { cause: outcome.result } : {},
    );
  }

  private record(name: string, args?: unknown[]): Outcome {
    const outcome = new Outcome(this, this.subject, name, args);
    return (this.latest[this.count++ % (SHOWN_STEPS + 1)] = outcome);
  }

  private attempt(outcome: Outcome, action: (subject: Subject) => unknown): Outcome {
    try {
      outcome.result = action(this.subject);
    } catch (error) {
      outcome.result = error;
      outcome.threw = true;
    }
    return outcome;
  }
}
