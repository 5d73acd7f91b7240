import { NOT_ITERABLE } from './contenders.js';
import type { Settings } from './job.js';
import { geometricMean, race } from './race.js';

/** Each of ours, with the peers that it is measured against. */
export type Lineup = Record<string, string[]>;

export const BACKINGS: Lineup = {
  ArrayQueue: [
    'denque',
    'fast-fifo',
    '@blakeembrey/deque',
    'mnemonist Queue',
    'js-sdsl Queue',
    'js-sdsl Deque',
  ],
  ArrayStack: ['Array', 'denque as a stack', 'mnemonist Stack'],
  LinkedQueue: ['yocto-queue', 'queue-typescript'],
  LinkedStack: ['stack-typescript', 'yallist'],
};

export const DIALECTS: Lineup = {
  'compat LinkedList': ['linked-list-typescript'],
  'compat Queue': ['queue-typescript'],
  'compat Stack': ['stack-typescript'],
};

/** One of ours against its peers, on one workload. */
export interface Match {
  ours: string;
  workload: string;
  /** Nanoseconds a value, by contender. */
  times: Record<string, number>;
  fastestPeer: string;
  /** The fastest peer's time over ours. */
  ratio: number;
}

export async function playMatches(
  section: string,
  lineup: Lineup,
  workloads: string[],
  settings: Settings,
): Promise<Match[]> {
  const matches: Match[] = [];
  for (const [ours, allPeers] of Object.entries(lineup)) {
    for (const workload of workloads.filter((name) => settings.wanted(section, ours, name))) {
      const peers = allPeers.filter(
        (peer) => workload !== 'iterate-1M' || !NOT_ITERABLE.includes(peer),
      );
      const names = [ours, ...peers];
      const results = await race(
        names.map((contender) => ({ contender, workload })),
        settings,
      );
      const times = Object.fromEntries(names.map((name, i) => [name, results[i]]));
      const [fastestPeer] = peers.sort((a, b) => times[a] - times[b]);
      const ratio = times[fastestPeer] / times[ours];
      console.error(
        `${section}: ${ours} on ${workload}, ${ratio.toFixed(2)} against ${fastestPeer}`,
      );
      matches.push({ ours, workload, times, fastestPeer, ratio });
    }
  }
  return matches;
}

export function meanRatio(matches: Match[]): number {
  return geometricMean(matches.map(({ ratio }) => ratio));
}

export function byOurs(matches: Match[]): [string, Match[]][] {
  const names = new Set(matches.map(({ ours }) => ours));
  return [...names].map((name) => [name, matches.filter(({ ours }) => ours === name)]);
}
