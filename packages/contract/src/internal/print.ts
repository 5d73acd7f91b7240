export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
}

/** What a runtime passes to an object's `[INSPECT]` method. */
export type InspectArguments = [
  depth: number | null,
  options: InspectOptions,
  inspect: (value: unknown, options: InspectOptions) => string,
];

/** The collections being printed. The nested `inspect` call cannot see a cycle through one. */
const printing = new Set<unknown>();

/** Writes `Name(3) [ 1, 2, 3 ]` for `console.log`, reading no more values than it needs. */
export function print(
  collection: Iterable<unknown>,
  name: string,
  size: number,
  [depth, options, inspect]: InspectArguments,
): string {
  if (printing.has(collection)) return '[Circular]';
  if ((depth ?? 0) < 0) return `[${name}]`;

  // Node.js looks at the first value it leaves out, to align columns of numbers.
  const shown: unknown[] = [];
  for (const value of collection) {
    if (shown.push(value) > (options.maxArrayLength ?? Infinity)) break;
  }
  // The full length gives "... 5 more items". Going through a huge one makes the array sparse, so
  // that no slots are allocated for the rest.
  shown.length = 2 ** 31;
  shown.length = size;

  printing.add(collection);
  try {
    return `${name}(${size}) ${inspect(shown, { ...options, depth })}`;
  } finally {
    printing.delete(collection);
  }
}
