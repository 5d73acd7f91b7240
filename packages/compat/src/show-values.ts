import {
  className,
  INSPECT,
  type InspectArguments,
  printCollection,
} from '@lifofifo/contract/internal';

/**
 * Makes `console.log` and `JSON.stringify` show a dialect's values. The members stay out of its
 * types, where they could clash with those of a subclass written for the original. The tag also
 * keeps Vue from wrapping an instance in a proxy, through which private fields cannot be read.
 */
export function showValues<C extends Iterable<unknown>>(
  prototype: C,
  name: string,
  sizeOf: (collection: C) => number,
): void {
  const define = (key: PropertyKey, value: unknown): C =>
    Object.defineProperty(prototype, key, { value, writable: true, configurable: true });

  define(Symbol.toStringTag, name);
  define('toJSON', function (this: C) {
    return [...this];
  });
  define(INSPECT, function (this: C, ...args: InspectArguments) {
    return printCollection(
      this,
      () => className(this, INSPECT, name),
      () => sizeOf(this),
      args,
    );
  });
}
