const INSPECT = Symbol.for('nodejs.util.inspect.custom');

interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
}

/** The collections being printed. The nested `inspect` call cannot see a cycle through one. */
const printing = new Set<unknown>();

/** Makes `console.log` show an iterable as `Name(3) [ 1, 2, 3 ]`, reading no more than it shows. */
export abstract class Printable<T> implements Iterable<T> {
  abstract get length(): number;
  abstract get [Symbol.toStringTag](): string;
  abstract [Symbol.iterator](): IterableIterator<T>;

  [INSPECT](
    depth: number | null,
    options: InspectOptions,
    inspect: (value: unknown, options: InspectOptions) => string,
  ): string {
    const name = this[Symbol.toStringTag];
    if (printing.has(this)) return '[Circular]';
    if ((depth ?? 0) < 0) return `[${name}]`;

    // Node.js looks at the first value it leaves out, to align columns of numbers.
    const shown: T[] = [];
    for (const value of this) if (shown.push(value) > (options.maxArrayLength ?? Infinity)) break;
    // The full length gives "... 5 more items". Going through a huge one makes the array sparse,
    // so that no slots are allocated for the rest.
    shown.length = 2 ** 31;
    shown.length = this.length;

    printing.add(this);
    try {
      return `${name}(${shown.length}) ${inspect(shown, { ...options, depth })}`;
    } finally {
      printing.delete(this);
    }
  }
}
