/** What a subclass writes, as the stores see it. On the classes, all but `size` are protected. */
export interface Primitives<T> {
  readonly size: number;
  insert(value: T): void;
  extract(): T;
  read(index: number): T;
  scan?(): Iterator<T>;
}

export interface DequePrimitives<T> extends Primitives<T> {
  insertFront(value: T): void;
  extractBack(): T;
  write(index: number, value: T): void;
}

/**
 * Gives plain JavaScript what `abstract` gives TypeScript: using a member that the subclass lacks
 * throws an error that names it. A constructor could not check this, since a subclass's fields come
 * later.
 */
export function requireOfSubclasses(prototype: object, names: string[]): void {
  for (const name of names) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: { [Symbol.toStringTag]: string }): never {
        const subclass = this.constructor.name || 'A class';
        const base = this[Symbol.toStringTag];
        throw new TypeError(`${subclass} must define ${name}, as a subclass of ${base}.`);
      },
      // A subclass may assign the member, as in `this.size = 0`.
      set(this: object, value: unknown): void {
        const field = { value, writable: true, enumerable: true, configurable: true };
        Object.defineProperty(this, name, field);
      },
    });
  }
}
