import { type Job, type Racer, type Ready, type Settings, Worker } from './job.js';

const WARM_UP_MS = 80;
const SLICE_MS = 15;
const SLICES = 8;
/** A job whose single run is long sits out the remaining slices once it has had this much. */
const ENOUGH_MS = 300;

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/**
 * Times jobs that do the same work, and returns the nanoseconds that each takes for a value.
 * Throws if their checksums differ.
 */
export async function race(jobs: Job[], settings: Settings): Promise<number[]> {
  const { pace = 1, start = (job): Racer => new Worker(job, settings) } = settings;
  const rounds: number[][] = [];
  for (let round = 0; round < settings.rounds; round++) {
    const workers = jobs.map((job) => start(job));
    try {
      const ready = await Promise.all(workers.map((worker) => worker.ready()));
      const checksums = ready.map(({ checksum }) => checksum);
      if (new Set(checksums).size > 1) {
        const each = jobs.map(({ contender }, i) => `${contender} has ${checksums[i]}`);
        throw new Error(`The checksums differ on ${jobs[0].workload}: ${each.join(', ')}.`);
      }
      for (const [i, worker] of workers.entries()) await warmUp(worker, ready[i], pace);
      rounds.push(await takeTurns(workers, pace));
    } finally {
      await Promise.all(workers.map((worker) => worker.stop()));
    }
  }
  return jobs.map((_, i) => geometricMean(rounds.map((times) => times[i])));
}

/**
 * Storing a young object costs more than storing an old one. Without a collection, whether the values
 * are still young would depend on how much the contender happened to allocate.
 */
async function warmUp(worker: Racer, { milliseconds }: Ready, pace: number): Promise<void> {
  // A task whose first runs were long is warm already.
  const isCold = milliseconds < 2 * ENOUGH_MS;
  if (isCold) await worker.runFor(WARM_UP_MS * pace);
  await worker.collectGarbage();
  // A collection can discard optimised code.
  if (isCold) await worker.runFor(2 * SLICE_MS * pace);
}

/**
 * A shared machine's speed can halve for a second at a time. Short turns, one process at a time,
 * make such a spell fall on every contender alike.
 */
async function takeTurns(workers: Racer[], pace: number): Promise<number[]> {
  const totals = workers.map(() => ({ milliseconds: 0, values: 0 }));
  for (let slice = 0; slice < SLICES; slice++) {
    for (const [i, total] of totals.entries()) {
      if (total.milliseconds >= ENOUGH_MS * pace) continue;
      const { milliseconds, values } = await workers[i].runFor(SLICE_MS * pace);
      total.milliseconds += milliseconds;
      total.values += values;
    }
  }
  // A mean, not a median: a collection pays for the pauses that its garbage causes.
  return totals.map(({ milliseconds, values }) => (milliseconds * 1e6) / values);
}
