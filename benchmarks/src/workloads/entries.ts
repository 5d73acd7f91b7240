import type { PriorityEntry } from '@lifofifo/priority-queue';
import type { INode } from '@tyriar/fibonacci-heap';
import { restart, roadMap, ROADS } from './graph.js';
import { randomInts, type Scale, type Task } from './task.js';
import { defineWorkloads } from './workload.js';

interface Job {
  id: number;
  priority: number;
}

/** A heap that gives a handle for each job, by which to cancel it or to lower its priority. */
interface Handles<H> {
  add: (job: Job) => H;
  cancel: (handle: H) => unknown;
  /** Called once the job's priority is lower. Returns the job's handle from then on. */
  lower: (handle: H, job: Job) => H;
  peek: () => Job | undefined;
  take: () => Job | undefined;
}

const handles = <H>(members: Handles<H>): Handles<unknown> => members as Handles<unknown>;

const HANDLES: Record<string, () => Promise<Handles<unknown>>> = {
  async 'PriorityQueue by entries'() {
    const { PriorityQueue } = await import('@lifofifo/priority-queue');
    const queue = new PriorityQueue<Job>({ priority: (job) => job.priority });
    return handles<PriorityEntry<Job>>({
      add: (job) => queue.enqueueEntry(job),
      cancel: (entry) => queue.removeEntry(entry),
      lower: (entry) => (queue.updateEntry(entry), entry),
      peek: () => queue.peek(),
      take: () => queue.dequeue(),
    });
  },
  async '@tyriar/fibonacci-heap'() {
    const heap = new (await import('@tyriar/fibonacci-heap')).FibonacciHeap<number, Job>();
    return handles<INode<number, Job>>({
      add: (job) => heap.insert(job.priority, job),
      cancel: (node) => heap.delete(node),
      lower: (node, job) => (heap.decreaseKey(node, job.priority), node),
      peek: () => heap.findMinimum()?.value,
      take: () => heap.extractMinimum()?.value,
    });
  },
  /** It cannot remove a value, so a cancelled one is marked, and skipped when it comes to the top. */
  async flatqueue() {
    type Ticket = { job: Job | undefined };
    const queue = new (await import('flatqueue')).default<Ticket>();
    const add = (job: Job): Ticket => {
      const ticket = { job };
      queue.push(ticket, job.priority);
      return ticket;
    };
    const peek = (): Job | undefined => {
      while (queue.length > 0 && queue.peek()!.job === undefined) queue.pop();
      return queue.peek()?.job;
    };
    return handles<Ticket>({
      add,
      cancel: (ticket) => (ticket.job = undefined),
      lower: (ticket, job) => ((ticket.job = undefined), add(job)),
      peek,
      take: () => peek() && queue.pop()!.job,
    });
  },
};

const TASKS: Record<string, (heap: Handles<unknown>, scale: Scale) => Task> = {
  'shortest-path-updates'({ add, lower, take }, scale) {
    const map = roadMap(scale);
    const { to, lengths, distances } = map;
    const run = (): number => {
      const jobs = new Array<(Job & { handle: unknown }) | undefined>(map.size);
      const reach = (id: number, priority: number): void => {
        const job = (jobs[id] ??= { id, priority, handle: undefined });
        job.priority = distances[id] = priority;
        job.handle = job.handle === undefined ? add(job) : lower(job.handle, job);
      };
      let sum = 0;
      restart(map);
      reach(0, 0);
      for (let job = take(); job !== undefined; job = take()) {
        jobs[job.id] = undefined;
        sum = (3 * sum + job.priority) | 0;
        for (let road = job.id * ROADS; road < (job.id + 1) * ROADS; road++) {
          const priority = job.priority + lengths[road];
          if (priority < distances[to[road]]) reach(to[road], priority);
        }
      }
      return sum;
    };
    return { run, values: map.size };
  },

  /** A timer waits two to four times as long as it takes to be picked, so about one in 17 fires. */
  timers({ add, cancel, peek, take }, scale) {
    const size = scale(20_000);
    const picks = randomInts(scale(100_000) + 3, size);
    const delays = randomInts(size, 2 * size).map((delay) => delay + 2 * size);
    const pending = Array.from(delays, (delay, id) => add({ id, priority: delay }));
    let now = 0;
    const set = (id: number): unknown => (pending[id] = add({ id, priority: now + delays[id] }));
    const run = (): number => {
      let sum = 0;
      for (let i = 0; i < picks.length; i++) {
        now++;
        cancel(pending[picks[i]]);
        set(picks[i]);
        while (peek()!.priority <= now) {
          const { id } = take()!;
          // A plain sum, since the peers fire timers that are due together in any order.
          sum = (sum + (id ^ now)) | 0;
          set(id);
        }
      }
      return sum;
    };
    return { run, values: picks.length };
  },
};

export const ENTRIES = defineWorkloads((name) => HANDLES[name](), TASKS, {
  'shortest-path-updates':
    'The search of shortest-path, by `updateEntry` or `decreaseKey`. flatqueue marks the old value, and skips it.',
  timers: '20,000 are pending, and about 16 in 17 are cancelled and set again before they fire.',
});
