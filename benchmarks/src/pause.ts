import type { Contender } from './contenders.js';
import { item } from './workloads/task.js';

const RUN = 500;

/** Grows a collection to `size`, and returns the milliseconds of the slowest run of 500 additions. */
export function longestPause({ create, put, take }: Contender, size: number): number {
  const collection = create();
  let longest = 0;
  for (let added = 0; added < size; added += RUN) {
    const began = performance.now();
    for (let i = 0; i < RUN; i++) put(collection, item(i));
    longest = Math.max(longest, performance.now() - began);
  }
  if (take(collection) === undefined) throw new Error('The values were not kept.');
  return longest;
}
