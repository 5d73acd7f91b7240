// How many matches are summed up in one figure.
import { byOurs, type Match } from '../matches.js';
import { geometricMean } from '../race.js';
import { burstSizeOf } from '../workloads/sweep.js';

/**
 * Filling and draining in bursts is the most common use, so the sweep counts as this many
 * workloads.
 */
const SWEEP_WEIGHT = 3;

/** These only read, and some peers sit them out. So they stand beside the mean, and not in it. */
const READING = ['iterate-1M', 'index-100k'];

export const isReading = ({ workload }: Match): boolean => READING.includes(workload);

export const isInSweep = ({ workload }: Match): boolean => burstSizeOf(workload) !== undefined;

const meanOf = (matches: Match[]): number => geometricMean(matches.map(({ ratio }) => ratio));

/** The geometric mean of the ratios for adding and removing. */
export function meanRatio(matches: Match[]): number {
  const sweep = matches.filter(isInSweep);
  const others = matches.filter((match) => !isInSweep(match) && !isReading(match));
  const weight = Math.min(sweep.length, SWEEP_WEIGHT);
  const ofSweep = Array.from({ length: weight }, () => meanOf(sweep));
  return geometricMean([...others.map(({ ratio }) => ratio), ...ofSweep]);
}

/** Each of ours with its matches, and with those for adding and removing sorted worst first. */
export function ranked(matches: Match[]): { ours: string; own: Match[]; sorted: Match[] }[] {
  return byOurs(matches).map(([ours, own]) => ({
    ours,
    own,
    sorted: own.filter((match) => !isReading(match)).sort((a, b) => a.ratio - b.ratio),
  }));
}
