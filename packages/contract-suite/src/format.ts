import { show } from '@lifofifo/common';

/** How much of a value is written. */
interface Limits {
  /** Of the items of an array, or the fields of an object. */
  items: number;
  /** Of levels of nesting. It also ends a cycle. */
  depth: number;
  /** Of characters, for each item. */
  length: number;
}

/** Enough to recognise a value by. */
const SHORT: Limits = { items: 10, depth: 3, length: 80 };

const LONG: Limits = { items: 30, depth: 4, length: 10_000 };

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

/** Writes a value for a failure message. It never throws, even if a getter does. */
export function format(value: unknown, limits = SHORT): string {
  try {
    return isObject(value) ? formatObject(value, limits) : formatPrimitive(value, limits);
  } catch {
    return 'an object';
  }
}

/** Whether two objects have the same contents, as far as `format` can tell. */
export function lookAlike(a: unknown, b: unknown): boolean {
  return isObject(a) && isObject(b) && format(a, LONG) === format(b, LONG);
}

const cut = (text: string, { length }: Limits): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

function formatPrimitive(value: unknown, limits: Limits): string {
  return Object.is(value, -0) ? '-0' : cut(show(value), limits);
}

function formatObject(value: object, limits: Limits): string {
  // The tag also recognises an error or a date from outside a test runner's sandbox.
  const tag = {}.toString.call(value).slice('[object '.length, -1);
  if (tag === 'Error' || value instanceof Error) {
    return `${(value as Error).name}: ${(value as Error).message}`;
  }
  if (tag === 'Date') return `Date(${(value as Date).getTime()})`;
  if (limits.depth === 0) return '…';
  const inner = (item: unknown): string =>
    cut(format(item, { ...limits, depth: limits.depth - 1 }), limits);
  const list = <V>(items: V[], write: (item: V) => string): string => {
    const shown = items.slice(0, limits.items).map(write);
    return shown.concat(items.length > limits.items ? `… ${items.length} in all` : []).join(', ');
  };
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  if (/^(Map|Set|.+Array)$/.test(tag)) {
    return `${tag} [${list(Array.from(value as Iterable<unknown>), inner)}]`;
  }
  const name = (value.constructor as { name: string } | undefined)?.name ?? 'Object';
  const fields = list(Object.entries(value), ([key, field]) => `${key}: ${inner(field)}`);
  return `${name === 'Object' ? '' : `${name} `}{${fields && ` ${fields} `}}`;
}
