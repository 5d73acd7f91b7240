import { INSPECT } from './print';

/**
 * Keeps the fields of a class's instances out of `console.log` and `JSON.stringify`. An iterator's
 * fields lead to the whole storage of its collection.
 */
export function makeOpaque(prototype: object, name: string): void {
  const member = (value: unknown): PropertyDescriptor => ({
    value,
    writable: true,
    configurable: true,
  });
  Object.defineProperty(
    prototype,
    INSPECT,
    member(() => `Object [${name}] {}`),
  );
  Object.defineProperty(
    prototype,
    'toJSON',
    member(() => ({})),
  );
}
