// Checks for the constructors that take options first, and then values.
import { isIterable } from './arguments';
import { show } from './show';

export function complaint(name: string, expected: string, got: string): string {
  return `new ${name}() takes ${expected}, but got ${got}.`;
}

export function checkOptions(name: string, options: unknown, example: string, hint = ''): void {
  if (typeof options !== 'object' || options === null || isIterable(options)) {
    const got = Array.isArray(options) ? 'an array' : show(options);
    throw new TypeError(complaint(name, `options first, such as ${example}`, got) + hint);
  }
}

export function checkValuesAfterOptions(
  name: string,
  values: unknown,
  argumentCount: number,
): void {
  if (argumentCount > 2 || (values != null && !isIterable(values))) {
    const got = argumentCount > 2 ? `${argumentCount - 1} arguments` : show(values);
    throw new TypeError(complaint(name, 'one iterable after its options, such as an array', got));
  }
}

export function isCapacity(capacity: number): boolean {
  return capacity === Infinity || (Number.isSafeInteger(capacity) && capacity > 0);
}

export function checkCapacity(name: string, capacity: number): void {
  if (!isCapacity(capacity)) {
    const expected = 'Infinity or a positive safe integer as capacity';
    throw new RangeError(complaint(name, expected, show(capacity)));
  }
}
