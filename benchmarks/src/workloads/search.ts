import { item, type Item, mix, randomInts, type Scale, type Task } from './task.js';
import { defineWorkloads } from './workload.js';

interface Searchable {
  includes: (value: Item) => boolean;
  remove: (value: Item) => unknown;
}

type Make = (values: Item[]) => Searchable;

const byId = (a: Item, b: Item): number => a.id - b.id;

const SEARCHABLES: Record<string, () => Promise<Make>> = {
  async ArrayDeque() {
    const { ArrayDeque } = await import('@lifofifo/array-deque');
    return (values) => new ArrayDeque(values);
  },
  async BoundedDeque() {
    const { BoundedDeque } = await import('@lifofifo/bounded');
    return (values) => new BoundedDeque({ capacity: values.length }, values);
  },
  async PriorityQueue() {
    const { PriorityQueue } = await import('@lifofifo/priority-queue');
    return (values) => new PriorityQueue({ priority: ({ id }) => id }, values);
  },
  Array: () =>
    Promise.resolve((values) => {
      const array = [...values];
      return {
        includes: (value) => array.includes(value),
        remove: (value) => array.splice(array.indexOf(value), 1),
      };
    }),
  async 'heap-js'() {
    const { Heap } = await import('heap-js');
    return (values) => {
      const heap = new Heap(byId);
      heap.init(values);
      return { includes: (value) => heap.contains(value), remove: (value) => heap.remove(value) };
    };
  },
};

const distinct = (length: number): Item[] => Array.from({ length }, (_, id) => ({ id }));

/** Finding a value, and removing one that has to be found. */
const TASKS: Record<string, (make: Make, scale: Scale) => Task> = {
  'includes-100k'(make, scale) {
    const values = scale(100_000);
    const collection = make(distinct(values));
    return { run: () => Number(collection.includes(item(0))), values };
  },
  'cancel-20k'(make, scale) {
    const all = distinct(scale(20_000));
    const lots = randomInts(all.length, 2 ** 30);
    const scattered = [...all].sort((a, b) => lots[a.id] - lots[b.id]);
    const run = (): number => {
      const collection = make(all);
      let sum = 0;
      for (const value of scattered) if (collection.remove(value)) sum = mix(sum, value);
      return sum + Number(collection.includes(all[0]));
    };
    return { run, values: all.length };
  },
};

export const SEARCH = defineWorkloads((name) => SEARCHABLES[name](), TASKS, {
  'includes-100k': 'Looks among 100,000 for a value that is not there.',
  'cancel-20k': 'Removes 20,000 values by `remove`, in scattered order.',
});
