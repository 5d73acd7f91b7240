import type { Collection, Deque, Stack } from '@lifofifo/contract';
import { format } from './format';
import type { Kind } from './kind';
import { Outcome } from './outcome';
import { take } from './values';

export type Subject = Collection<unknown>;
export type Method = Exclude<keyof Stack<unknown> | keyof Deque<unknown>, symbol>;

/** A group of tests on one topic. */
export type Cases = (context: {
  it: (name: string, body: () => void) => unknown;
  start: (values: unknown[]) => Trial;
  kind: Kind;
}) => void;

/** Labels are written only for a failure: most runs have none, and many thousands of steps. */
type Label = () => string;

/** How many of the latest operations a failure lists. */
const SHOWN_STEPS = 25;

/** One collection under test, with the operations done to it so far. */
export class Trial {
  /** Replaced when a sequence goes on with a clone. */
  subject!: Subject;
  private readonly kind: Kind;
  private readonly history: Label[] = [];

  constructor(kind: Kind, create: (values: unknown[]) => Subject, values: unknown[]) {
    this.kind = kind;
    const label = (): string => `create(${format(values)})`;
    this.subject = this.record(label, () => create([...values])).succeeds();
  }

  /** Calls a method. */
  call(method: Method, ...args: unknown[]): Outcome {
    const members = this.subject as unknown as Record<Method, (...args: unknown[]) => unknown>;
    const write = (arg: unknown): string => (arg === members ? 'itself' : format(arg));
    return this.record(
      () => `${method}(${args.map(write).join(', ')})`,
      () => members[method](...args),
    );
  }

  /** Does anything else, under a label that says what. */
  step(label: string, action: (subject: Subject) => unknown): Outcome {
    return this.record(
      () => label,
      () => action(this.subject),
    );
  }

  /** Checks the contents, in every way that they can be read. */
  holds(expected: unknown[], subject = this.subject, prefix = ''): void {
    const read = (label: string, action: () => unknown): Outcome =>
      this.attempt(() => prefix + label, action, this.history.length);
    const { next } = this.kind;
    read('size', () => subject.size).gives(expected.length);
    read('length', () => subject.length).gives(expected.length);
    read('isEmpty()', () => subject.isEmpty()).gives(expected.length === 0);
    read('peek()', () => subject.peek()).gives(expected[0]);
    read(next, () => Reflect.get(subject, next) as unknown).gives(expected[0]);
    read('at(0)', () => subject.at(0)).gives(expected[0]);
    read('at(-1)', () => subject.at(-1)).gives(expected.at(-1));
    read('toArray()', () => subject.toArray()).lists(expected);
    read('for…of', () => take(subject, expected.length + 1)).lists(expected);
    if (this.kind.name !== 'Deque') return;
    const deque = subject as Deque<unknown>;
    read('back', () => deque.back).gives(expected.at(-1));
    read('reversed()', () => take(deque.reversed(), expected.length + 1).reverse()).lists(expected);
  }

  private record(label: Label, action: () => unknown): Outcome {
    return this.attempt(label, action, this.history.push(label) - 1);
  }

  private attempt(label: Label, action: () => unknown, stepsBefore: number): Outcome {
    return new Outcome(this.subject, action, (expected, actual) => {
      const skipped = Math.max(stepsBefore - SHOWN_STEPS, 0);
      const steps = [...this.history.slice(skipped, stepsBefore), label].map((step) => step());
      if (skipped > 0) steps.unshift(`(${skipped} earlier operations)`);
      throw new Error(
        `${label()} broke the ${this.kind.name} contract.\n` +
          `Expected:   ${expected}\n` +
          `Actual:     ${actual}\n` +
          `Operations: ${steps.join('\n            ')}`,
      );
    });
  }
}
