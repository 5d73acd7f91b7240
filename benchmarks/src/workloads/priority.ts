import { restart, roadMap, ROADS } from './graph.js';
import { type Heap, HEAPS, type Job } from './heaps.js';
import { mix, randomInts, type Scale, type Task } from './task.js';
import { defineWorkloads } from './workload.js';

type PriorityWorkload = (load: (stable: boolean) => Promise<Heap>, scale: Scale) => Promise<Task>;

/** Fills a new heap and drains it. Each heap of a run gets other priorities, so no branch is learnt. */
const sort =
  (fullSize: number): PriorityWorkload =>
  async (load, scale) => {
    const { create, put, take } = await load(false);
    const size = Math.min(fullSize, scale(100_000));
    const count = size * Math.ceil(scale(20_000) / size);
    const jobs = Array.from(randomInts(count, 2 ** 24), (priority, id): Job => ({
      id,
      priority,
      sequence: 0,
    }));
    const run = (): number => {
      let sum = 0;
      for (let first = 0; first < count; first += size) {
        const heap = create();
        for (let i = 0; i < size; i++) put(heap, jobs[first + i]);
        for (let i = 0; i < size; i++) sum = (3 * sum + take(heap)!.priority) | 0;
      }
      return sum;
    };
    return { run, values: count };
  };

const hold =
  (fullSize: number): PriorityWorkload =>
  async (load, scale) => {
    const { create, put, take } = await load(false);
    const heap = create();
    const size = scale(fullSize);
    // Integers, which every contender compares fastest, and spread so that few are equal.
    const steps = randomInts(Math.max(size, scale(100_000)), 16 * size);
    for (let id = 0; id < size; id++) put(heap, { id, priority: steps[id], sequence: 0 });
    const values = scale(50_000);
    let next = 0;
    const run = (): number => {
      let sum = 0;
      for (let i = 0; i < values; i++) {
        const job = take(heap)!;
        // Not its id, since the peers take equal priorities in any order.
        sum = (3 * sum + job.priority) | 0;
        job.priority += 1 + steps[next++ % steps.length];
        put(heap, job);
      }
      return sum;
    };
    return { run, values };
  };

const TASKS: Record<string, PriorityWorkload> = {
  'sort-8': sort(8),
  'sort-200': sort(200),
  'sort-100k': sort(100_000),
  'hold-100': hold(100),
  'hold-10k': hold(10_000),
  'hold-1M': hold(1e6),
  async 'few-levels'(load, scale) {
    const { create, put, take } = await load(true);
    const heap = create();
    const levels = randomInts(scale(50_000), 5);
    let sequence = 0;
    for (let id = 0; id < scale(10_000); id++) {
      put(heap, { id, priority: levels[id], sequence: sequence++ });
    }
    const run = (): number => {
      let sum = 0;
      for (let i = 0; i < levels.length; i++) {
        const job = take(heap)!;
        sum = mix(sum, job);
        job.priority = levels[i];
        job.sequence = sequence++;
        put(heap, job);
      }
      return sum;
    };
    return { run, values: levels.length };
  },
  async 'shortest-path'(load, scale) {
    const { create, put, take } = await load(false);
    const heap = create();
    const map = roadMap(scale);
    const { to, lengths, distances } = map;
    const run = (): number => {
      let sum = 0;
      restart(map);
      put(heap, { id: 0, priority: 0, sequence: 0 });
      for (let job = take(heap); job !== undefined; job = take(heap)) {
        if (job.priority > distances[job.id]) continue;
        sum = (3 * sum + job.priority) | 0;
        for (let road = job.id * ROADS; road < (job.id + 1) * ROADS; road++) {
          const priority = job.priority + lengths[road];
          if (priority >= distances[to[road]]) continue;
          distances[to[road]] = priority;
          put(heap, { id: to[road], priority, sequence: 0 });
        }
      }
      return sum;
    };
    return { run, values: map.size };
  },
};

export const PRIORITY = defineWorkloads((name) => HEAPS[name], TASKS, {
  'sort-8': 'Fills a new priority queue with that many jobs of random priority, and drains it.',
  'sort-200': 'Fills a new priority queue with that many jobs of random priority, and drains it.',
  'sort-100k': 'Fills a new priority queue with that many jobs of random priority, and drains it.',
  'hold-100':
    'Takes the earliest job from a priority queue of that size, and puts it back later by a random step.',
  'hold-10k':
    'Takes the earliest job from a priority queue of that size, and puts it back later by a random step.',
  'hold-1M':
    'Takes the earliest job from a priority queue of that size, and puts it back later by a random step.',
  'few-levels':
    'The work of hold-10k, with five priorities. The peers get a sequence number, to keep the same order.',
  'shortest-path':
    'Searches a sparse graph with small whole weights, so with many ties. A vertex is added again when a shorter way is found.',
});
