import { show } from './arguments';

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

type Inspect = (value: unknown, options: InspectOptions) => string;

interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
  /** Chai and Vitest pass theirs here. It knows nothing of `maxArrayLength`. */
  inspect?: Inspect;
}

/** What Node.js passes to an object's `[INSPECT]` method. Other callers pass less, or other things. */
export type InspectArguments = [depth: number | null, options: InspectOptions, inspect: Inspect];

/** Node.js's own limit, for the callers that name none. */
const DEFAULT_LIMIT = 100;

/** The collections being printed. The nested `inspect` call cannot see a cycle through one. */
const printing = new Set<unknown>();

/**
 * Writes `Name(3) [ 1, 2, 3 ]`, reading no more values than it needs. What has our prototype but
 * cannot be read, such as a proxy or the prototype itself, is `[Name]`. Only a value's own hook can
 * make it throw, as it would inside an array.
 */
export function printCollection(
  collection: Iterable<unknown>,
  tagOf: () => string,
  sizeOf: () => number,
  [depth, given, inspect]: InspectArguments,
): string {
  if (printing.has(collection)) return '[Circular]';
  const shown: unknown[] = [];
  let name = 'Collection';
  let options: InspectOptions, size: number, limit: number;
  try {
    name = tagOf() || name;
    name = subclassName(collection) || name;
    if (typeof depth === 'number' && depth < 0) return `[${name}]`;
    options = Object.assign({}, given, { depth });
    const max = options.maxArrayLength;
    limit = max === null ? Infinity : typeof max === 'number' ? max : DEFAULT_LIMIT;
    size = sizeOf();
    // Node.js looks at the first value it leaves out, to align columns of numbers.
    for (const value of collection) if (shown.push(value) > limit) break;
    // The full length gives "... 5 more items". Going through a huge one makes the array sparse, so
    // that no slots are allocated for the rest.
    shown.length = 2 ** 31;
    shown.length = size;
  } catch {
    return `[${name}]`;
  }

  printing.add(collection);
  try {
    const whole = !options.inspect && bind(inspect, options);
    const text = whole ? whole(shown) : list(shown, limit, bind(options.inspect, options) || show);
    return `${name}(${size}) ${text}`;
  } finally {
    printing.delete(collection);
  }
}

/** The form that version 1.0 of `compat` calls. */
export function print(
  collection: Iterable<unknown>,
  name: string,
  size: number,
  args: InspectArguments,
): string {
  return printCollection(
    collection,
    () => name,
    () => size,
    args,
  );
}

/** Our own classes go by their tag, which survives minification. Each defines that, or the hook. */
function subclassName({ constructor }: object): string {
  const own = Reflect.ownKeys(constructor.prototype as object);
  return own.includes(Symbol.toStringTag) || own.includes(INSPECT) ? '' : `${constructor.name}`;
}

/** The caller's formatter, with its options, if the two work together. */
function bind(inspect: Inspect | undefined, options: InspectOptions): typeof show | false {
  // A copy each time, since Chai's uses its options up.
  const format = (value: unknown): string => inspect!(value, Object.assign({}, options));
  try {
    return typeof format([]) === 'string' && format;
  } catch {
    return false;
  }
}

function list(values: unknown[], limit: number, format: typeof show): string {
  const items = values.slice(0, Math.max(limit, 0)).map(format);
  if (items.length < values.length) items.push(`... ${values.length - items.length} more items`);
  return items.length > 0 ? `[ ${items.join(', ')} ]` : '[]';
}
