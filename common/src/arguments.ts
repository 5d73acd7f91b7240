import { show } from './show';

export function isIterable(value: unknown): boolean {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function';
}

/** Whether reading by index gives what iterating would. */
export function isPlainArray<T>(values: Iterable<T>): values is T[] {
  return Array.isArray(values) && values[Symbol.iterator] === [].values;
}

/**
 * Checks a constructor's arguments, and returns the values to read. Constructors skip this when
 * given no argument, which keeps `new X()` small enough for V8 to inline.
 */
export function initialValues<T>(
  collection: { [Symbol.toStringTag]: string },
  values: Iterable<T> | null | undefined,
  argumentCount: number,
): Iterable<T> {
  if (argumentCount > 1 || (values != null && !isIterable(values))) {
    const name = collection[Symbol.toStringTag];
    const got = argumentCount > 1 ? `${argumentCount} arguments` : show(values);
    throw new TypeError(
      `new ${name}() takes one iterable, but got ${got}. To list values, use ${name}.of(…).`,
    );
  }
  return values ?? [];
}

/** Checks the argument of `pushAll` or `enqueueAll`. */
export function checkIterable(method: 'push' | 'enqueue', values: unknown): void {
  if (!isIterable(values)) {
    throw new TypeError(
      `${method}All() takes an iterable, but got ${show(values)}. To list values, use ${method}(…).`,
    );
  }
}

export function checkFunction(method: string, callback: unknown): void {
  if (typeof callback !== 'function') {
    throw new TypeError(`${method}() takes a function, but got ${show(callback)}.`);
  }
}

export function checkInteger(method: string, n: unknown): void {
  if (!Number.isInteger(n)) {
    throw new RangeError(`${method}() takes an integer, but got ${show(n)}.`);
  }
}
