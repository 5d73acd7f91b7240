import { format, lookAlike } from './format';

/** What an outcome needs of its trial. */
export interface Reporter {
  /** Whether a value that came out is the one that went in. */
  matches(actual: unknown, expected: unknown): boolean;
  /** Throws the error for an outcome that was not as expected. */
  fail(outcome: Outcome, expected: string, actual: string, areAlike: boolean): never;
}

/** One operation, what it returned or threw, and the ways to check that. */
export class Outcome {
  result: unknown = undefined;
  threw = false;
  private readonly reporter: Reporter;
  private readonly subject: unknown;
  private readonly name: string;
  private readonly args: unknown[] | undefined;

  /** `name` is a method's if there are `args`, and otherwise the whole label. */
  constructor(reporter: Reporter, subject: unknown, name: string, args?: unknown[]) {
    this.reporter = reporter;
    this.subject = subject;
    this.name = name;
    this.args = args;
  }

  /** Written only for a failure: most runs have none, and millions of operations. */
  label(): string {
    const args = this.args?.map((arg) => (arg && arg === this.subject ? 'itself' : format(arg)));
    return args ? `${this.name}(${args.join(', ')})` : this.name;
  }

  /** Checks that the operation did not throw, and returns its result. */
  succeeds<R>(): R {
    if (this.threw) this.mismatch('no error');
    return this.result as R;
  }

  /** Checks for a number of values, or an index. A failure says which, or it would read as a value. */
  givesNumber(noun: 'a count' | 'an index', expected: number): void {
    const { result } = this;
    if (!this.threw && same(result, expected)) return;
    if (this.threw || typeof result !== 'number') this.mismatch(`${noun} of ${expected}`);
    this.reporter.fail(this, `${noun} of ${expected}`, `${noun} of ${format(result)}`, false);
  }

  counts(expected: number): void {
    this.givesNumber('a count', expected);
  }

  /** Checks for another result that was never stored, as `Object.is` compares. */
  gives(expected: unknown): void {
    if (this.threw || !same(this.result, expected)) this.mismatch(format(expected));
  }

  /** Checks for a value that was stored, or for `undefined`. */
  givesValue(expected: unknown): void {
    if (this.threw || !this.reporter.matches(this.result, expected)) {
      this.mismatch(format(expected), lookAlike(this.result, expected));
    }
  }

  /** Checks that the operation returned `this`. */
  chains(): void {
    if (this.result !== this.subject) this.mismatch('the collection itself');
  }

  /** Checks for an array of these stored values. */
  lists(expected: unknown[]): void {
    const actual = this.result;
    if (this.threw || !isArray(actual) || actual.length !== expected.length) {
      return this.mismatch(format(expected));
    }
    const { reporter } = this;
    for (let index = 0; index < expected.length; index++) {
      if (reporter.matches(actual[index], expected[index])) continue;
      const detail = (array: unknown[]): string =>
        `${format(array)}, with ${format(array[index])} at index ${index}`;
      const areAlike = lookAlike(actual[index], expected[index]);
      reporter.fail(this, detail(expected), detail(actual), areAlike);
    }
  }

  throws(type: new () => Error): void {
    if (!this.threw || !(this.result instanceof type)) this.mismatch(`a ${type.name}`);
  }

  private mismatch(expected: string, areAlike = false): never {
    const actual = (this.threw ? 'threw ' : '') + format(this.result);
    return this.reporter.fail(this, expected, actual, areAlike);
  }
}

// Looked up once, because reading a global inside Jest's sandbox costs more than a whole operation.
export const same = Object.is;
const { isArray } = Array;
