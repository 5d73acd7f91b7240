import { type Job, runJob, type Settings, type Timing } from './job.js';

/**
 * Times jobs that do the same work, taking turns over several rounds so that a slow spell of the
 * machine falls on them all. Returns the median nanoseconds of each. Throws if checksums differ.
 */
export function race(jobs: Job[], settings: Settings, run = runJob<Timing>): number[] {
  const times = jobs.map((): number[] => []);
  let first: string | undefined;
  for (let round = 0; round < settings.rounds; round++) {
    for (let turn = 0; turn < jobs.length; turn++) {
      const i = (round + turn) % jobs.length;
      const { nanoseconds, checksum } = run(jobs[i], settings);
      first ??= checksum;
      if (checksum !== first) {
        const { contender, workload } = jobs[i];
        throw new Error(`On ${workload}, ${contender} has checksum ${checksum}, not ${first}.`);
      }
      times[i].push(nanoseconds);
    }
  }
  return times.map((rounds) => rounds.sort((a, b) => a - b)[rounds.length >> 1]);
}
