// What a debugger shows. VS Code's calls the inspect hook, with a depth alone, for a value's label, and
// `[PROPERTIES]()` for what expanding the value shows.
//
// It makes those calls under V8's `throwOnSideEffect`, and labels a whole scope in one of them. So a hook
// with a side effect also takes the labels from the variables beside it. V8 counts as side effects any
// write to an object that existed before the call, defining a private field, `Symbol.for`, and on
// Node.js 20 `Array.from`. Making one of our iterators writes to its collection, so these read by index.
//
// Reading a binding that an ES module imports or exports counts too. The build removes most of those, and
// config/local-bindings.js lists the helpers that would remain.
import { bracket, className, type InspectArguments, printCollection } from './print';
import { show } from './show';

/**
 * The key of a method that gives the first values, in removal order. The debugger passes no argument.
 * An `AsyncQueue` that is making its label passes its backing a count.
 */
export const PROPERTIES = Symbol.for('debug.properties');

/** How many values expanding shows. */
export const EXPANDED = 100;

/** How many values a label shows, and how many characters of a string. It is one short line. */
const LABELLED = 10;
const CHARACTERS = 40;

/** Reads the first `count` values, or all if there are fewer. */
export function readFirst<T>(
  collection: { size: number; at(index: number): T },
  count = EXPANDED,
): T[] {
  const values: T[] = [];
  const end = Math.min(count, collection.size);
  while (values.length < end) values.push(collection.at(values.length));
  return values;
}

/**
 * The body of a class's `[PROPERTIES]`. An object that cannot be read, such as a proxy or a prototype,
 * gives itself, so the debugger shows its ordinary properties.
 */
export function expand(collection: object, read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return collection;
  }
}

/**
 * The body of a class's inspect hook. A caller that passes options gets `printCollection` of `values`.
 * A debugger passes none, and gets `Name(3) [ 1, 2, 3 ]` from `read`, or `Name(3)` if that gives nothing.
 */
export function printOrLabel(
  collection: { size: number; [Symbol.toStringTag]: string },
  values: Iterable<unknown>,
  read: (count: number) => unknown[] | undefined,
  args: InspectArguments,
): string {
  const nameOf = (): string =>
    className(collection, Symbol.toStringTag, collection[Symbol.toStringTag]);
  // A subclass's hook may pass on the arguments that it did not get, so their number says nothing.
  if (args[1] !== undefined || args[2] !== undefined) {
    return printCollection(values, nameOf, () => collection.size, args);
  }
  let name = 'object';
  try {
    name = nameOf();
    const { size } = collection;
    const first = read(LABELLED);
    return `${name}(${size})${first ? ` ${bracket(first.map(preview), size)}` : ''}`;
  } catch {
    // It is a proxy, or a prototype.
    return `[${name}]`;
  }
}

/** This looks inside no object, so it runs none of a value's code, and meets no cycle. */
function preview(value: unknown): string {
  if (typeof value === 'object' && value) return '{…}';
  const isLong = typeof value === 'string' && value.length > CHARACTERS;
  return show(isLong ? `${value.slice(0, CHARACTERS)}…` : value);
}
