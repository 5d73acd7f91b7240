// One interface for every priority queue.
import type { CompareOptions, PriorityOptions } from '@lifofifo/priority-queue';

export interface Job {
  id: number;
  priority: number;
  /** The order of arrival, which the peers need in order to keep it. */
  sequence: number;
}

export interface Heap<H = unknown> {
  create: () => H;
  put: (heap: H, job: Job) => unknown;
  take: (heap: H) => Job | undefined;
}

const heap = <H>(members: Heap<H>): Heap => members as Heap;

const byPriority = (a: Job, b: Job): number => a.priority - b.priority;
const byPriorityAndSequence = (a: Job, b: Job): number =>
  a.priority - b.priority || a.sequence - b.sequence;

async function ours(options: PriorityOptions<Job> | CompareOptions<Job>): Promise<Heap> {
  const { PriorityQueue } = await import('@lifofifo/priority-queue');
  return heap({
    create: () => new PriorityQueue(options),
    put: (queue, job) => queue.enqueue(job),
    take: (queue) => queue.dequeue(),
  });
}

/** Each must keep equal priorities in order only if `stable`. */
export const HEAPS: Record<string, (stable: boolean) => Promise<Heap>> = {
  PriorityQueue: () => ours({ priority: (job) => job.priority }),
  'PriorityQueue by compare': () => ours({ compare: byPriority }),
  async tinyqueue(stable) {
    const { default: TinyQueue } = await import('tinyqueue');
    const compare = stable ? byPriorityAndSequence : byPriority;
    return heap({
      create: () => new TinyQueue([], compare),
      put: (queue, job) => queue.push(job),
      take: (queue) => queue.pop(),
    });
  },
  async 'heap-js'(stable) {
    const { Heap } = await import('heap-js');
    const compare = stable ? byPriorityAndSequence : byPriority;
    return heap({
      create: () => new Heap(compare),
      put: (queue, job) => queue.add(job),
      take: (queue) => queue.pop(),
    });
  },
  async fastpriorityqueue(stable) {
    const { default: FastPriorityQueue } = await import('fastpriorityqueue');
    const precedes = stable
      ? (a: Job, b: Job): boolean => byPriorityAndSequence(a, b) < 0
      : (a: Job, b: Job): boolean => a.priority < b.priority;
    return heap({
      create: () => new FastPriorityQueue(precedes),
      put: (queue, job) => queue.add(job),
      take: (queue) => queue.poll(),
    });
  },
  async flatqueue(stable) {
    const { default: FlatQueue } = await import('flatqueue');
    return heap({
      create: () => new FlatQueue<Job>(),
      put: stable
        ? (queue, job) => queue.push(job, job.priority * 2 ** 40 + job.sequence)
        : (queue, job) => queue.push(job, job.priority),
      take: (queue) => queue.pop(),
    });
  },
};

export const COMPARATOR_HEAPS = ['tinyqueue', 'heap-js', 'fastpriorityqueue'];

// As a user would make them stable: number the jobs as they go in, and break ties by that.
for (const name of COMPARATOR_HEAPS) {
  HEAPS[`stable ${name}`] = async () => {
    const plain = await HEAPS[name](true);
    const { put } = plain;
    let sequence = 0;
    return { ...plain, put: (queue, job) => ((job.sequence = sequence++), put(queue, job)) };
  };
}
