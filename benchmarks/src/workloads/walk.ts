import type { LinkedList } from '@lifofifo/linked-list';
import { item, type Item, mix } from './task.js';
import type { Workload } from './workload.js';

const listOf = async (items: Item[]): Promise<LinkedList<Item>> =>
  new (await import('@lifofifo/linked-list')).LinkedList(items);

/** Each gives a function that visits every item once. */
const WALKERS: Record<string, (items: Item[]) => Promise<() => number>> = {
  async LinkedList(items) {
    const list = await listOf(items);
    return () => {
      let sum = 0;
      for (const node of list.nodes()) sum = mix(sum, node.value);
      return sum;
    };
  },
  async 'a loop by next'(items) {
    const list = await listOf(items);
    return () => {
      let sum = 0;
      for (let node = list.headNode; node; node = node.next) sum = mix(sum, node.value);
      return sum;
    };
  },
  Set(items) {
    const set = new Set(items);
    return Promise.resolve(() => {
      let sum = 0;
      for (const value of set) sum = mix(sum, value);
      return sum;
    });
  },
};

export const WALK: Workload = {
  name: 'walk-10k',
  about: "Visits 10,000 values: by `nodes()`, by a `Set`'s iterator, and by `node.next`.",
  async prepare(contender, scale) {
    // Copies, since a Set holds each object once.
    const items = Array.from({ length: scale(10_000) }, (_, i) => ({ ...item(i) }));
    return { run: await WALKERS[contender](items), values: items.length };
  },
};
