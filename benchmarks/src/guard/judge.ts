import type { Settings } from '../job.js';
import { race } from '../race.js';
import type { Build } from './builds.js';
import { type Exception, exceptionFor } from './exceptions.js';
import type { Case } from './cases.js';

/** A call may take this many times its time in the fastest release. */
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
  release: string;
  /** If one covers it. */
  exception: Exception | undefined;
}

/** Races a build against the releases on one case. Nothing unless it is slower than the limit. */
export async function judge(
  timed: Case,
  size: number,
  [build, ...releases]: Build[],
  settings: Settings,
): Promise<Slowdown | undefined> {
  let [now, then] = [0, 0];
  let fastest = releases[0];
  for (const { rounds, pace, limit } of LOOKS) {
    const jobs = [build, ...releases].map(({ loader }) => ({
      contender: timed.subject,
      workload: timed.call,
      size,
      loader,
    }));
    const [ours, ...theirs] = await race(jobs, { ...settings, rounds, pace });
    [now, then] = [ours, Math.min(...theirs)];
    fastest = releases[theirs.indexOf(then)];
    releases = releases.filter((_, i) => now > limit * theirs[i] && now - theirs[i] > NOISE_NS);
    if (releases.length === 0) return undefined;
  }
  const exception = exceptionFor(timed);
  const isCovered = exception !== undefined && now <= exception.limit * then;
  return {
    ...timed,
    size,
    now,
    then,
    release: fastest.name,
    exception: isCovered ? exception : undefined,
  };
}
