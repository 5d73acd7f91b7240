// A debugger's label for a collection, such as `ArrayQueue(3) [ 1, 2, 3 ]`.
//
// VS Code gets it by calling the inspect hook with a depth alone, under V8's `throwOnSideEffect`. It labels
// a whole scope in one such call, so a hook with a side effect also takes the labels from the variables
// beside it. V8 counts as a side effect any write to an object that existed before the call, which rules
// out our iterators. It also counts reading a binding that a built file imports or exports, so the code on
// this path calls no helper that several files of a package share, such as `show`.
import { bracket, className, type InspectArguments, printCollection } from './print';

/** How many values a label shows, and how many characters of a string. It is one short line. */
const LABELLED = 10;
const CHARACTERS = 40;

/**
 * The body of an inspect hook. A caller that passes options gets `printCollection` of `values`. A debugger
 * passes none, and gets a label. That lists the first values if `read` is given.
 */
export function printOrLabel(
  values: Iterable<unknown>,
  nameOf: () => string,
  sizeOf: () => number,
  args: InspectArguments,
  read?: (index: number) => unknown,
): string {
  // A subclass's hook may pass on the arguments that it did not get, so their number says nothing.
  if (args[1] !== undefined || args[2] !== undefined) {
    return printCollection(values, nameOf, sizeOf, args);
  }
  let name = 'object';
  try {
    name = nameOf();
    const size = sizeOf();
    if (read === undefined) return `${name}(${size})`;
    const first: string[] = [];
    while (first.length < Math.min(size, LABELLED)) first.push(preview(read(first.length)));
    return `${name}(${size}) ${bracket(first, size)}`;
  } catch {
    // The receiver is a proxy, or a prototype.
    return `[${name}]`;
  }
}

/** The same, for a class that has a `size` and our name for it as its tag. */
export function printTagged(
  collection: { size: number; [Symbol.toStringTag]: string },
  values: Iterable<unknown>,
  args: InspectArguments,
  read?: (index: number) => unknown,
): string {
  const nameOf = (): string =>
    className(collection, Symbol.toStringTag, collection[Symbol.toStringTag]);
  return printOrLabel(values, nameOf, () => collection.size, args, read);
}

/** This looks inside no object, so it runs none of a value's code, and meets no cycle. */
function preview(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value) return '{…}';
  if (typeof value !== 'string') return String(value) + (typeof value === 'bigint' ? 'n' : '');
  return `'${value.length > CHARACTERS ? `${value.slice(0, CHARACTERS)}…` : value}'`;
}
