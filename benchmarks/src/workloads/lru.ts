import type { ListNode } from '@lifofifo/linked-list';
import type { Node } from 'yallist';
import { item, mix, randomInts, type Scale, type Task } from './task.js';
import { defineWorkload } from './workload.js';

interface Recency<N> {
  add: (key: number) => N;
  touch: (node: N) => unknown;
  dropOldest: () => number;
}

/** A cache of 1,000 out of 2,000 keys. An array stands in for the map, which would hide the list. */
function lru<N>({ add, touch, dropOldest }: Recency<N>, scale: Scale): Task {
  const keys = randomInts(scale(100_000), 2000);
  const nodes = Array.from({ length: 2000 }, (_, key) => (key < 1000 ? add(key) : undefined));
  const run = (): number => {
    let sum = 0;
    for (let i = 0; i < keys.length; i++) {
      const node = nodes[keys[i]];
      if (node === undefined) {
        nodes[keys[i]] = add(keys[i]);
        const dropped = dropOldest();
        nodes[dropped] = undefined;
        sum = mix(sum, item(dropped));
      } else {
        touch(node);
      }
    }
    return sum;
  };
  return { run, values: keys.length };
}

const TASKS: Record<string, (scale: Scale) => Promise<Task>> = {
  async LinkedList(scale) {
    const list = new (await import('@lifofifo/linked-list')).LinkedList<number>();
    return lru<ListNode<number>>(
      {
        add: (key) => list.prepend(key),
        touch: (node) => list.moveToHead(node),
        dropOldest: () => list.removeTail()!,
      },
      scale,
    );
  },
  async yallist(scale) {
    const list = new (await import('yallist')).Yallist<number>();
    return lru<Node<number>>(
      {
        add: (key) => (list.unshift(key), list.head!),
        touch: (node) => list.unshiftNode(node),
        dropOldest: () => list.pop()!,
      },
      scale,
    );
  },
};

export const LRU = defineWorkload(
  'lru',
  'A cache of 1,000 out of 2,000 keys: moves a node to the head on a hit, drops the tail on a miss.',
  TASKS,
);
