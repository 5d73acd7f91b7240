// How many matches are summed up in one figure.
import { byOurs, type Match } from '../matches.js';
import { geometricMean } from '../race.js';
import { bulkCallOf } from '../workloads/bulk.js';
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

export const isBulk = ({ workload }: Match): boolean => bulkCallOf(workload) !== undefined;

/** Whether a match adds and removes one value at a time, which is what the main mean covers. */
export const isInMean = (match: Match): boolean => !isReading(match) && !isBulk(match);

const meanOf = (matches: Match[]): number => geometricMean(matches.map(({ ratio }) => ratio));

/** The geometric mean of the ratios for adding and removing. */
export function meanRatio(matches: Match[]): number {
  const sweep = matches.filter(isInSweep);
  const others = matches.filter((match) => !isInSweep(match) && isInMean(match));
  const weight = Math.min(sweep.length, SWEEP_WEIGHT);
  const ofSweep = Array.from({ length: weight }, () => meanOf(sweep));
  return geometricMean([...others.map(({ ratio }) => ratio), ...ofSweep]);
}

/** Each call for many values that is among these matches, with its mean over the sizes. */
export function bulkMeans(matches: Match[]): Map<string, number> {
  const calls = new Set(matches.flatMap(({ workload }) => bulkCallOf(workload) ?? []));
  const meanFor = (call: string): number =>
    meanOf(matches.filter(({ workload }) => bulkCallOf(workload) === call));
  return new Map([...calls].map((call) => [call, meanFor(call)]));
}

/** Workloads that differ only in size are a series. This is its name, or `undefined` for a workload in none. */
export function seriesOf(workload: string): string | undefined {
  return burstSizeOf(workload) === undefined ? bulkCallOf(workload) : 'sawtooth';
}

/** Each of ours with its matches, and with those for adding and removing sorted worst first. */
export function ranked(matches: Match[]): { ours: string; own: Match[]; sorted: Match[] }[] {
  return byOurs(matches).map(([ours, own]) => ({
    ours,
    own,
    sorted: own.filter(isInMean).sort((a, b) => a.ratio - b.ratio),
  }));
}
