// The classes that the guard measures, and how to make and work each one.
import type * as contract from '@lifofifo/contract';
import { CLASSES, METHODS } from '@lifofifo/testing/classes.js';
import type { importOurs } from '../ours.js';
import type { Item } from '../workloads/task.js';
import type { Build } from './builds.js';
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
  /** A member that came with those options. A release that lacks it lacks them too. */
  since?: string;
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
  'PriorityQueue by compare': { ...OURS.PriorityQueue, options: { compare: (a: Item, b: Item) => a.id - b.id }, since: 'enqueueEntry' },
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

export interface Subject {
  Class: Class;
  /** Whether that is our subclass of a base class of `contract`. */
  isAbstract: boolean;
  /** What its constructor takes before the values. */
  args: unknown[];
  /** The exports of that build's `contract`. */
  functions: typeof contract;
  make: (values: Iterable<Item>) => object;
  add: (collection: object, value: Item) => unknown;
  take: (collection: object) => Item;
}

type Methods = Record<string, (value?: Item) => Item>;

/**
 * Nothing if that build lacks the package, the class or its option. Any failure to load is an
 * error.
 */
export async function loadSubject(
  { loader, packages }: Pick<Build, 'loader' | 'packages'>,
  name: string,
): Promise<Subject | undefined> {
  const { from, exported, add, remove, options, values: how, since } = DESCRIPTIONS[name];
  if (packages !== undefined && !packages.includes(from.split('/')[0])) return undefined;
  const build = (await import(loader)) as { importOurs: typeof importOurs };
  const Found = (await build.importOurs(from))[exported] as Class | undefined;
  if (Found === undefined || (since !== undefined && !(since in Found.prototype))) return undefined;
  const isAbstract = from === 'contract';
  const Class = isAbstract ? subclassOf(Found) : Found;
  const args = options ? [options] : [];
  const functions = (await build.importOurs('contract')) as typeof contract;
  const subject: Subject = {
    Class,
    isAbstract,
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
