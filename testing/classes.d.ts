export type Kind = 'queue' | 'stack' | 'deque' | 'list' | 'async';

export interface OurClass {
  name: string;
  /** Its folder under `packages/`. */
  package: string;
  kind: Kind;
  /** The most bytes that it may take, bundled alone, minified and gzipped. */
  sizeCap: number;
  /** What its constructor takes before the values, chosen so that it acts as a plain collection of its kind. */
  options?: object;
}

export const CLASSES: OurClass[];

/** Those that are a `Collection<T>`. */
export const COLLECTIONS: OurClass[];

/** Those that are a `Queue<T>`, a `Stack<T>` or a `Deque<T>`. */
export const BACKINGS: OurClass[];

/** The methods that add and remove one value. */
export const METHODS: Record<Kind, { add: string; remove: string }>;

/** Throws for a name that is not in the table. */
export function classNamed(name: string): OurClass;

/** Makes a collection of some values. */
export function construct<C>(
  row: OurClass,
  Class: new (...args: never[]) => C,
  values?: Iterable<unknown>,
): C;
