import type { Collection, Deque, Stack } from '@lifofifo/contract';
import type { Kind } from './kind';
import { Outcome, type Reporter } from './outcome';
import { take } from './values';

export type Subject = Collection<unknown>;
export type Method = Exclude<keyof Stack<unknown> | keyof Deque<unknown>, symbol>;

/** How many of the latest operations a failure lists, before the one that failed. */
const SHOWN_STEPS = 25;

/** One collection under test, with the latest operations done to it. */
export class Trial implements Reporter {
  /** Replaced when a sequence goes on with a clone. */
  subject!: Subject;
  private readonly kind: Kind;
  readonly scenario: string | undefined;
  /** A ring buffer, which has operation `n` in slot `n % (SHOWN_STEPS + 1)`. */
  private latest: Outcome[] = [];
  private count = 0;

  constructor(kind: Kind, scenario: string | undefined) {
    this.kind = kind;
    this.scenario = scenario;
  }

  /** Makes the subject. The factory gets a copy of the values, which it may keep. */
  create(factory: (values: unknown[]) => Subject, values: unknown[]): this {
    const outcome = this.record('create', [values]);
    this.subject = this.attempt(outcome, () => factory(values.slice())).succeeds();
    return this;
  }

  /** A second trial, of a clone of the subject. It starts with the same operations behind it. */
  fork(): Trial {
    const trial = new Trial(this.kind, `${this.scenario}, in the clone`);
    trial.subject = this.call('clone').succeeds();
    trial.latest = this.latest.slice();
    trial.count = this.count;
    return trial;
  }

  /** Calls a method. */
  call(method: Method, ...args: unknown[]): Outcome {
    const members = this.subject as unknown as Record<Method, (...args: unknown[]) => unknown>;
    const outcome = this.record(method, args);
    // Not through `attempt`, which would need a closure for each of millions of calls.
    try {
      outcome.result = members[method](...args);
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
    const { next } = this.kind;
    read('size', () => subject.size).gives(expected.length);
    read('length', () => subject.length).gives(expected.length);
    read('isEmpty()', () => subject.isEmpty()).gives(expected.length === 0);
    read('peek()', () => subject.peek()).gives(expected[0]);
    read(next, () => (subject as Stack<unknown> & Deque<unknown>)[next]).gives(expected[0]);
    read('at(0)', () => subject.at(0)).gives(expected[0]);
    read('at(-1)', () => subject.at(-1)).gives(expected.at(-1));
    read('toArray()', () => subject.toArray()).lists(expected);
    read('for…of', () => take(subject, expected.length + 1)).lists(expected);
    if (this.kind.name !== 'Deque') return;
    const deque = subject as Deque<unknown>;
    read('back', () => deque.back).gives(expected.at(-1));
    read('reversed()', () => take(deque.reversed(), expected.length + 1).reverse()).lists(expected);
  }

  fail(outcome: Outcome, expected: string, actual: string): never {
    const oldest = this.count % this.latest.length;
    const recorded = [...this.latest.slice(oldest), ...this.latest.slice(0, oldest)];
    const before = recorded.filter((each) => each !== outcome).slice(-SHOWN_STEPS);
    const skipped = this.count - before.length - (recorded.includes(outcome) ? 1 : 0);
    const steps = [...before, outcome].map((step) => step.label());
    if (skipped > 0) steps.unshift(`(${skipped} earlier operations)`);
    throw new Error(
      `${outcome.label()} broke the ${this.kind.name} contract.\n` +
        (this.scenario === undefined ? '' : `Scenario:   ${this.scenario}\n`) +
        `Expected:   ${expected}\n` +
        `Actual:     ${actual}\n` +
        `Operations: ${steps.join('\n            ')}`,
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
