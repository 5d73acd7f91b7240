import type { Collection } from '@lifofifo/contract';
import { type Contender, loadContender } from '../contenders.js';
import { type ContenderTask, filled, item, type Item, mix, type Scale, type Task } from './task.js';
import { defineWorkloads } from './workload.js';

const SIZE = 1000;

/** Repeats a pass over a collection of ours, which holds `size` values to begin with. */
function passes(
  contender: Contender,
  size: number,
  scale: Scale,
  pass: (collection: Collection<Item>) => number,
): Task {
  const collection = filled(contender, size) as Collection<Item>;
  const times = scale(100);
  const run = (): number => {
    let sum = 0;
    for (let time = 0; time < times; time++) sum ^= pass(collection) + time;
    return sum;
  };
  return { run, values: times * SIZE };
}

/** The ways to empty a collection of ours, after filling it, and to read one. */
const TASKS: Record<string, ContenderTask> = {
  'remove-loop': (contender, scale) =>
    passes(contender, 0, scale, (c) => {
      const { put, take } = contender;
      let sum = 0;
      for (let i = 0; i < SIZE; i++) put(c, item(i));
      while (c.size > 0) sum = mix(sum, take(c));
      return sum;
    }),
  drain: (contender, scale) =>
    passes(contender, 0, scale, (c) => {
      const { put } = contender;
      let sum = 0;
      for (let i = 0; i < SIZE; i++) put(c, item(i));
      for (const value of c.drain()) sum = mix(sum, value);
      return sum;
    }),
  'for-of': (contender, scale) =>
    passes(contender, SIZE, scale, (c) => {
      let sum = 0;
      for (const value of c) sum = mix(sum, value);
      return sum;
    }),
  forEach: (contender, scale) =>
    passes(contender, SIZE, scale, (c) => {
      let sum = 0;
      c.forEach((value) => (sum = mix(sum, value)));
      return sum;
    }),
};

export const IDIOMS = defineWorkloads(
  loadContender,
  TASKS,
  'A way to empty or to read 1,000 values.',
);
