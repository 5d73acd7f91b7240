import type { Settings } from '../job.js';
import { race } from '../race.js';
import type { Build } from './builds.js';
import type { Case } from './cases.js';

/** A call may take this many times its time in the last release. */
export const LIMIT = 1.5;

/** A difference of a few instructions comes and goes with where the code happens to lie. */
const NOISE_NS = 1;

/** A glance at every case, and closer looks at those that seem slower. Each must agree. */
const LOOKS = [
  { rounds: 1, pace: 0.15, limit: 1.35 },
  { rounds: 2, pace: 0.5, limit: 1.4 },
  { rounds: 5, pace: 1, limit: LIMIT },
];

export interface Slowdown extends Case {
  size: number;
  /** Nanoseconds a call. */
  now: number;
  then: number;
}

/** Races a build against the release on one case. Gives `undefined` unless it is slower than the limit. */
export async function judge(
  timed: Case,
  size: number,
  builds: [build: Build, release: Build],
  settings: Settings,
): Promise<Slowdown | undefined> {
  const { subject: contender, call: workload } = timed;
  const jobs = builds.map(({ loader }) => ({ contender, workload, size, loader }));
  let [now, then] = [0, 0];
  for (const { rounds, pace, limit } of LOOKS) {
    [now, then] = await race(jobs, { ...settings, rounds, pace });
    if (now <= limit * then || now - then <= NOISE_NS) return undefined;
  }
  return { ...timed, size, now, then };
}
