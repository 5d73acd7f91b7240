import { NOT_ITERABLE } from './contenders.js';
import type { Settings } from './job.js';
import { race } from './race.js';
import type { Lineup } from './sections.js';

/** One of ours against its peers, on one workload. */
export interface Match {
  ours: string;
  workload: string;
  /** Nanoseconds a value, by contender. */
  times: Record<string, number>;
  /** The fastest peer's time over ours. */
  ratio: number;
}

export async function playMatches(
  section: string,
  lineups: Lineup[],
  settings: Settings,
  crowded = false,
): Promise<Match[]> {
  const matches: Match[] = [];
  for (const { ours, workloads, peers: allPeers, apart = {} } of lineups) {
    for (const { name: workload } of workloads) {
      if (!settings.wanted(section, ours, workload)) continue;
      const peers = allPeers.filter(
        (peer) => workload !== 'iterate-1M' || !NOT_ITERABLE.includes(peer),
      );
      const names = [ours, ...peers, ...Object.values(apart).flat()];
      const results = await race(
        names.map((contender) => ({ contender, workload, crowded })),
        settings,
      );
      const timeOf = (name: string): number => results[names.indexOf(name)];
      const record = (label: string, rivals: string[]): void => {
        const times = Object.fromEntries([ours, ...rivals].map((name) => [name, timeOf(name)]));
        const [fastestPeer] = [...rivals].sort((a, b) => times[a] - times[b]);
        const ratio = times[fastestPeer] / times[ours];
        console.error(
          `${section}: ${ours} on ${workload}, ${ratio.toFixed(2)} against ${fastestPeer}`,
        );
        matches.push({ ours: label, workload, times, ratio });
      };
      record(ours, peers);
      for (const [kind, rivals] of Object.entries(apart)) record(`${ours} against ${kind}`, rivals);
    }
  }
  return matches;
}

export function byOurs(matches: Match[]): [string, Match[]][] {
  const names = new Set(matches.map(({ ours }) => ours));
  return [...names].map((name) => [name, matches.filter(({ ours }) => ours === name)]);
}
