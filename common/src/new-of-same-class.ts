/** Starts a clone. Going through the constructor gives a subclass's copy its fields. */
export function newOfSameClass<C extends object>(original: C, ...args: unknown[]): C {
  return new (original.constructor as new (...args: unknown[]) => C)(...args);
}
