import { setImmediate } from 'node:timers/promises';
import type { AsyncQueue } from '@lifofifo/async-queue';
import type { Entry } from './tree.js';
import type { Walk } from './walks.js';

/**
 * Several workers share one queue, which they also feed. So it must have no capacity, or they could
 * all wait for room that only they can make.
 */
export async function withWorkers(
  root: Entry,
  pending: AsyncQueue<Entry>,
  workers: number,
): Promise<Walk> {
  const walk: Walk = { visited: [], peak: 0 };
  // An empty queue is not the end while a worker may still add to it.
  let unfinished = 1;

  async function finish({ children }: Entry): Promise<void> {
    unfinished += children.length;
    for (const child of children) await pending.put(child);
    walk.peak = Math.max(walk.peak, pending.size);
    if (--unfinished === 0) pending.close();
  }

  async function work(): Promise<void> {
    for await (const entry of pending) {
      walk.visited.push(entry);
      // Where a real worker would wait for the disk or the network.
      await setImmediate();
      await finish(entry);
    }
  }

  await Promise.all([finish(root), ...Array.from({ length: workers }, work)]);
  return walk;
}
