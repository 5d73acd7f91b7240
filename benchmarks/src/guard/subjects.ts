// The classes that the guard measures, and how to make and work each one.
import type * as contract from '@lifofifo/contract';
import { CLASSES, METHODS } from '@lifofifo/testing/classes.js';
import type { importOurs } from '../ours.js';
import type { Item } from '../workloads/task.js';
import { type Class, subclassOf } from './subclasses.js';

interface Description {
  from: string;
  exported: string;
  add: string;
  remove: string;
  /** What its constructor takes before the values. */
  options?: object;
  /** How a constructor takes its values, if not as one iterable. */
  values?: 'spread' | 'none';
}

/** In place of the table's options, those that make a class do its own kind of work. */
const OPTIONS: Record<string, object> = {
  bounded: { capacity: 1e6, overflow: 'evict' },
  'priority-queue': { priority: ({ id }: Item) => id },
};

const OURS: Record<string, Description> = Object.fromEntries(
  CLASSES.map(({ name, package: from, kind, options }) => [
    name,
    {
      ...METHODS[kind],
      from,
      exported: name,
      options: OPTIONS[from] ?? options,
      values: kind === 'async' ? 'none' : undefined,
    },
  ]),
);

const { queue, stack, deque, list } = METHODS;

// prettier-ignore
const DESCRIPTIONS: Record<string, Description> = {
  ...OURS,
  'PriorityQueue by compare': { ...OURS.PriorityQueue, options: { compare: (a: Item, b: Item) => a.id - b.id } },
  AbstractQueue: { ...queue, from: 'contract', exported: 'AbstractQueue' },
  AbstractStack: { ...stack, from: 'contract', exported: 'AbstractStack' },
  AbstractDeque: { ...deque, from: 'contract', exported: 'AbstractDeque' },
  'compat LinkedList': { ...list, from: 'compat/linked-list-typescript', exported: 'LinkedList', values: 'spread' },
  'compat Queue': { ...queue, from: 'compat/queue-typescript', exported: 'Queue', values: 'spread' },
  'compat Stack': { ...stack, from: 'compat/stack-typescript', exported: 'Stack', values: 'spread' },
  'compat shtack': { ...stack, from: 'compat/shtack', exported: 'Stack', values: 'none' },
  'compat array-like Queue': { add: 'push', remove: 'shift', from: 'compat/array-like', exported: 'Queue' },
  'compat array-like Stack': { ...stack, from: 'compat/array-like', exported: 'Stack' },
};

export const SUBJECTS = Object.keys(DESCRIPTIONS);

export const packageOf = (subject: string): string => DESCRIPTIONS[subject].from.split('/')[0];

export interface Subject {
  Class: Class;
  /** What its constructor takes before the values. */
  args: unknown[];
  /** The exports of that build's `contract`. */
  functions: typeof contract;
  make: (values: Iterable<Item>) => object;
  add: (collection: object, value: Item) => unknown;
  take: (collection: object) => Item;
}

type Methods = Record<string, (value?: Item) => Item>;

/** Gives `undefined` if that build does not export the class. Any failure to load is an error. */
export async function loadSubject(loader: string, name: string): Promise<Subject | undefined> {
  const { from, exported, add, remove, options, values: how } = DESCRIPTIONS[name];
  const build = (await import(loader)) as { importOurs: typeof importOurs };
  const Found = (await build.importOurs(from))[exported] as Class | undefined;
  if (Found === undefined) return undefined;
  const Class = from === 'contract' ? subclassOf(Found) : Found;
  const args = options ? [options] : [];
  const functions = (await build.importOurs('contract')) as typeof contract;
  const subject: Subject = {
    Class,
    args,
    functions,
    make(values) {
      if (how === 'spread') return new Class(...values);
      if (how === undefined) return options ? new Class(options, values) : new Class(values);
      const collection = new Class();
      for (const value of values) subject.add(collection, value);
      return collection;
    },
    add: (collection, value) => (collection as Methods)[add](value),
    take: (collection) => (collection as Methods)[remove](),
  };
  return subject;
}
