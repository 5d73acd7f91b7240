import { className, INSPECT, type InspectArguments, printOrLabel } from '@lifofifo/common';

/** Adds a member that is not enumerable, as a class's are. */
export function define(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

/**
 * Makes `console.log` and `JSON.stringify` show the values of a drop-in class. The members stay out
 * of its types, where they could clash with those of a subclass written for the original.
 */
export function showValues<C extends Iterable<unknown>>(
  prototype: C,
  name: string,
  sizeOf: (collection: C) => number,
): void {
  define(prototype, 'toJSON', function (this: C) {
    // This avoids a spread, which Babel's loose mode assumes to be of an array, and the slower
    // Array.from.
    const values: unknown[] = [];
    for (const value of this) values.push(value);
    return values;
  });
  // A debugger would take reading the import inside the hook for a side effect.
  const key = INSPECT;
  define(prototype, key, function (this: C, ...args: InspectArguments) {
    return printOrLabel(
      this,
      () => className(this, key, name),
      () => sizeOf(this),
      args,
    );
  });
}
