import { format } from './format';

type Fail = (expected: string, actual: string) => never;

/** What one operation returned or threw, and the ways to check it. */
export class Outcome {
  private readonly subject: unknown;
  private readonly fail: Fail;
  private readonly result: unknown;
  private readonly threw: boolean = false;

  constructor(subject: unknown, action: () => unknown, fail: Fail) {
    this.subject = subject;
    this.fail = fail;
    try {
      this.result = action();
    } catch (error) {
      this.result = error;
      this.threw = true;
    }
  }

  /** Checks that it did not throw, and hands over the result. */
  succeeds<R>(): R {
    if (this.threw) this.mismatch('no error');
    return this.result as R;
  }

  /** Checks for this very value, as `Object.is` compares. */
  gives(expected: unknown): void {
    if (this.threw || !Object.is(this.result, expected)) this.mismatch(format(expected));
  }

  /** Checks that it returned `this`. */
  chains(): void {
    if (this.result !== this.subject) this.mismatch('the collection itself');
  }

  /** Checks for an array of these very values. */
  lists(expected: unknown[]): void {
    const actual = this.result;
    if (!Array.isArray(actual) || actual.length !== expected.length) {
      return this.mismatch(format(expected));
    }
    const index = expected.findIndex((value, i) => !Object.is(value, actual[i]));
    if (index >= 0) {
      const detail = (array: unknown[]): string =>
        `${format(array)}, with ${format(array[index])} at index ${index}`;
      this.fail(detail(expected), detail(actual));
    }
  }

  throws(type: new () => Error): void {
    if (!this.threw || !(this.result instanceof type)) this.mismatch(`a ${type.name}`);
  }

  private mismatch(expected: string): never {
    return this.fail(expected, (this.threw ? 'threw ' : '') + format(this.result));
  }
}
