import { restart, roadMap, ROADS } from './graph.js';
import { mix, randomInts, type Scale, type Task } from './task.js';

interface Job {
  id: number;
  priority: number;
  /** The order of arrival, which the peers need in order to keep it. */
  turn: number;
}

interface Jobs {
  put: (job: Job) => unknown;
  take: () => Job | undefined;
}

const byPriority = (a: Job, b: Job): number => a.priority - b.priority;
const byPriorityAndTurn = (a: Job, b: Job): number => a.priority - b.priority || a.turn - b.turn;

/** Each makes a queue, which must keep equal priorities in order only if `stable`. */
export const HEAPS: Record<string, (stable: boolean) => Promise<Jobs>> = {
  async PriorityQueue() {
    const { PriorityQueue } = await import('@lifofifo/priority-queue');
    const queue = new PriorityQueue<Job>({ priority: (job) => job.priority });
    return { put: (job) => queue.enqueue(job), take: () => queue.dequeue() };
  },
  async 'PriorityQueue by compare'() {
    const { PriorityQueue } = await import('@lifofifo/priority-queue');
    const queue = new PriorityQueue<Job>({ compare: byPriority });
    return { put: (job) => queue.enqueue(job), take: () => queue.dequeue() };
  },
  async tinyqueue(stable) {
    const queue = new (await import('tinyqueue')).default(
      [],
      stable ? byPriorityAndTurn : byPriority,
    );
    return { put: (job) => queue.push(job), take: () => queue.pop() };
  },
  async 'heap-js'(stable) {
    const queue = new (await import('heap-js')).Heap(stable ? byPriorityAndTurn : byPriority);
    return { put: (job) => queue.add(job), take: () => queue.pop() };
  },
  async fastpriorityqueue(stable) {
    const queue = new (await import('fastpriorityqueue')).default<Job>(
      stable ? (a, b) => byPriorityAndTurn(a, b) < 0 : (a, b) => a.priority < b.priority,
    );
    return { put: (job) => queue.add(job), take: () => queue.poll() };
  },
  async flatqueue(stable) {
    const queue = new (await import('flatqueue')).default<Job>();
    return {
      put: stable
        ? (job) => queue.push(job, job.priority * 2 ** 40 + job.turn)
        : (job) => queue.push(job, job.priority),
      take: () => queue.pop(),
    };
  },
};

export const COMPARATOR_HEAPS = ['tinyqueue', 'heap-js', 'fastpriorityqueue'];

// As a user would make them stable: number the jobs as they go in, and break ties by that.
for (const name of COMPARATOR_HEAPS) {
  HEAPS[`stable ${name}`] = async () => {
    const { put, take } = await HEAPS[name](true);
    let turn = 0;
    return { put: (job) => ((job.turn = turn++), put(job)), take };
  };
}

type PriorityWorkload = (make: (typeof HEAPS)[string], scale: Scale) => Promise<Task>;

const hold =
  (fullSize: number): PriorityWorkload =>
  async (make, scale) => {
    const { put, take } = await make(false);
    const size = scale(fullSize);
    // Integers, which every contender compares fastest, and spread so that few are equal.
    const steps = randomInts(Math.max(size, scale(100_000)), 16 * size);
    for (let id = 0; id < size; id++) put({ id, priority: steps[id], turn: 0 });
    const values = scale(50_000);
    let next = 0;
    const run = (): number => {
      let sum = 0;
      for (let i = 0; i < values; i++) {
        const job = take()!;
        // Not its id, since the peers take equal priorities in any order.
        sum = (3 * sum + job.priority) | 0;
        job.priority += 1 + steps[next++ % steps.length];
        put(job);
      }
      return sum;
    };
    return { run, values };
  };

export const PRIORITY: Record<string, PriorityWorkload> = {
  'hold-100': hold(100),
  'hold-10k': hold(10_000),
  'hold-1M': hold(1e6),
  async 'few-levels'(make, scale) {
    const { put, take } = await make(true);
    const levels = randomInts(scale(50_000), 5);
    let turn = 0;
    for (let id = 0; id < scale(10_000); id++) put({ id, priority: levels[id], turn: turn++ });
    const run = (): number => {
      let sum = 0;
      for (let i = 0; i < levels.length; i++) {
        const job = take()!;
        sum = mix(sum, job);
        job.priority = levels[i];
        job.turn = turn++;
        put(job);
      }
      return sum;
    };
    return { run, values: levels.length };
  },
  async 'shortest-path'(make, scale) {
    const { put, take } = await make(false);
    const map = roadMap(scale);
    const { to, lengths, distances } = map;
    const run = (): number => {
      let sum = 0;
      restart(map);
      put({ id: 0, priority: 0, turn: 0 });
      for (let job = take(); job !== undefined; job = take()) {
        if (job.priority > distances[job.id]) continue;
        sum = (3 * sum + job.priority) | 0;
        for (let road = job.id * ROADS; road < (job.id + 1) * ROADS; road++) {
          const priority = job.priority + lengths[road];
          if (priority >= distances[to[road]]) continue;
          distances[to[road]] = priority;
          put({ id: to[road], priority, turn: 0 });
        }
      }
      return sum;
    };
    return { run, values: map.size };
  },
};
