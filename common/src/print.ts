import { show } from './show';

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

type Inspect = (value: unknown, options: InspectOptions) => string;

interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
  /**
   * Chai and Vitest pass their formatter here. It shows a hole as `undefined`, so it is given
   * single values.
   */
  inspect?: Inspect;
}

/** What Node.js passes to an object's `[INSPECT]` method. Other callers pass less, or other things. */
export type InspectArguments = [depth: number | null, options: InspectOptions, inspect: Inspect];

/** Node.js's own limit, for the callers that name none. */
const DEFAULT_LIMIT = 100;

/**
 * The collections being printed. We format the values by a new call of `inspect`, which does not know
 * what the outer call has visited. So a collection that holds itself must be noticed here.
 */
const printing = new Set<unknown>();

/**
 * Writes `Name(3) [ 1, 2, 3 ]`, reading no more values than it needs. An object that has our
 * prototype but cannot be read, such as a proxy or the prototype itself, is written as `[Name]`.
 * This throws only if a value's own inspect hook does, as it would inside an array.
 */
export function printCollection(
  collection: Iterable<unknown>,
  nameOf: () => string,
  sizeOf: () => number,
  [depth, given, inspect]: InspectArguments,
): string {
  if (printing.has(collection)) return '[Circular]';
  const shown: unknown[] = [];
  let name = 'object';
  let options: InspectOptions, size: number;
  try {
    name = `${nameOf()}`;
    if (typeof depth === 'number' && depth < 0) return `[${name}]`;
    options = { ...given, depth };
    const max = options.maxArrayLength;
    const limit = typeof max === 'number' ? max : max === null ? Infinity : DEFAULT_LIMIT;
    size = sizeOf();
    // Node.js looks at the first value it leaves out, to align columns of numbers.
    for (const value of collection) if (shown.push(value) > limit) break;
  } catch {
    return `[${name}]`;
  }

  printing.add(collection);
  try {
    return `${name}(${size}) ${list(shown, size, options, inspect)}`;
  } finally {
    printing.delete(collection);
  }
}

/** Writes the first values of `size` with the caller's formatter, or else with our own. */
function list(shown: unknown[], size: number, options: InspectOptions, inspect: Inspect): string {
  const format = ifUsable(options.inspect, options);
  if (!format && ifUsable(inspect, options)) {
    // With the full length, Node.js writes "... 5 more items". Setting a huge length first makes
    // the array sparse, so that no slots are allocated for the rest.
    shown.length = 2 ** 31;
    shown.length = size;
    return inspect(shown, options);
  }
  // A copy of the options each time, since Chai's formatter uses them up.
  return bracket(
    shown.map((value) => (format || show)(value, { ...options })),
    size,
  );
}

/** Lists the first items of `size`. */
export function bracket(items: string[], size: number): string {
  if (items.length < size) items.push('...');
  return size ? `[ ${items.join(', ')} ]` : '[]';
}

/** The formatter if it can format an array, and otherwise false. */
function ifUsable(inspect: Inspect | undefined, options: InspectOptions): Inspect | false {
  try {
    return typeof inspect!([], options) === 'string' && inspect!;
  } catch {
    return false;
  }
}

/**
 * The name of an object's class. Our own classes, which define `mark` on their prototype, are
 * called `ourName`, which survives minification.
 */
export function className({ constructor }: object, mark: symbol, ourName: string): string {
  return (!{}.hasOwnProperty.call(constructor.prototype, mark) && constructor.name) || ourName;
}
