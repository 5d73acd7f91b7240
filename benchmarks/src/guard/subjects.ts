// The classes that the guard measures, and how to make and work each one.
import type { Item } from '../workloads/task.js';
import type load from './load.js';

export type Class = (new (...args: unknown[]) => object) & { of: (...values: Item[]) => object };

interface Description {
  from: string;
  exported?: string;
  add: string;
  take: string;
  /** What its constructor takes before the values. */
  options?: object;
  /** How a constructor takes its values, if not as one iterable. */
  values?: 'spread' | 'none';
}

const queue = { add: 'enqueue', take: 'dequeue' };
const stack = { add: 'push', take: 'pop' };
const list = { add: 'append', take: 'removeHead' };
const bounded = { from: 'bounded', options: { capacity: 1e6, overflow: 'evict' } };
const heap = { ...queue, from: 'priority-queue', exported: 'PriorityQueue' };

// prettier-ignore
const DESCRIPTIONS: Record<string, Description> = {
  ArrayQueue: { ...queue, from: 'array-queue' },
  ArrayStack: { ...stack, from: 'array-stack' },
  ArrayDeque: { ...queue, from: 'array-deque' },
  LinkedQueue: { ...queue, from: 'linked-queue' },
  LinkedStack: { ...stack, from: 'linked-stack' },
  LinkedList: { ...list, from: 'linked-list' },
  SinglyLinkedList: { ...list, from: 'linked-list' },
  BoundedQueue: { ...queue, ...bounded },
  BoundedStack: { ...stack, ...bounded },
  BoundedDeque: { ...queue, ...bounded },
  PriorityQueue: { ...heap, options: { priority: ({ id }: Item) => id } },
  'PriorityQueue by compare': { ...heap, options: { compare: (a: Item, b: Item) => a.id - b.id } },
  AsyncQueue: { add: 'tryPut', take: 'tryTake', from: 'async-queue', values: 'none' },
  'compat LinkedList': { ...list, from: 'compat/linked-list-typescript', exported: 'LinkedList', values: 'spread' },
  'compat Queue': { ...queue, from: 'compat/queue-typescript', exported: 'Queue', values: 'spread' },
  'compat Stack': { ...stack, from: 'compat/stack-typescript', exported: 'Stack', values: 'spread' },
  'compat shtack': { ...stack, from: 'compat/shtack', exported: 'Stack', values: 'none' },
  'compat array-like Queue': { add: 'push', take: 'shift', from: 'compat/array-like', exported: 'Queue' },
  'compat array-like Stack': { ...stack, from: 'compat/array-like', exported: 'Stack' },
};

export const SUBJECTS = Object.keys(DESCRIPTIONS);

export interface Subject {
  Class: Class;
  /** What its constructor takes before the values. */
  args: unknown[];
  make: (values: Iterable<Item>) => object;
  add: (collection: object, value: Item) => unknown;
  take: (collection: object) => Item;
}

type Methods = Record<string, (value?: Item) => Item>;

/** Nothing if that build lacks the class, or its option. */
export async function loadSubject(loader: string, name: string): Promise<Subject | undefined> {
  const { from, exported = name, add, take, options, values: how } = DESCRIPTIONS[name];
  const { default: importFromBuild } = (await import(loader)) as { default: typeof load };
  const args = options ? [options] : [];
  let Class: Class;
  try {
    Class = (await importFromBuild(`@lifofifo/${from}`))[exported] as Class;
    new Class(...args);
  } catch {
    return undefined;
  }
  const subject: Subject = {
    Class,
    args,
    make(values) {
      if (how === 'spread') return new Class(...values);
      if (how === undefined) return options ? new Class(options, values) : new Class(values);
      const collection = new Class();
      for (const value of values) subject.add(collection, value);
      return collection;
    },
    add: (collection, value) => (collection as Methods)[add](value),
    take: (collection) => (collection as Methods)[take](),
  };
  return subject;
}
