// The measurements that are not matches against a peer. Each returns its Markdown table.
import type { HeapFigures } from './heap.js';
import { Aborted, runJob, type Settings } from './job.js';
import { BACKINGS } from './matches.js';
import { race } from './race.js';
import { figure, table } from './report/tables.js';
import { BULK } from './workloads/bulk.js';

const OURS = Object.keys(BACKINGS);

/** A row for each combination of names that the filter lets through. */
async function rows(
  section: string,
  combinations: string[][],
  settings: Settings,
  measure: (...names: string[]) => Promise<string[]>,
): Promise<string[][]> {
  const measured: string[][] = [];
  for (const names of combinations.filter((names) => settings.wanted(section, ...names))) {
    const cells = await measure(...names);
    console.error(`${section}: ${names.join(' on ')}, ${cells.join(', ')}`);
    measured.push([...names, ...cells]);
  }
  return measured;
}

const oursOn = (workloads: string[]): string[][] =>
  OURS.flatMap((ours) => workloads.map((workload) => [ours, workload]));

export async function memory(settings: Settings): Promise<string> {
  const peers = ['Array', 'denque', 'fast-fifo', 'yocto-queue', 'queue-typescript'];
  return table(
    [
      'Heap',
      'Bytes a value, at 5 million',
      'KB kept after draining those',
      'Bytes for a busy two values',
    ],
    await rows(
      'memory',
      [...OURS, ...peers].map((name) => [name]),
      settings,
      async (contender) => {
        const heap = await runJob<HeapFigures>({ contender, workload: 'heap' }, settings);
        return [
          figure(heap.bytesPerValue),
          (heap.keptAfterDrain / 1024).toFixed(0),
          heap.busyPair.toFixed(0),
        ];
      },
    ),
  );
}

export async function huge(settings: Settings): Promise<string> {
  const contenders = [['ArrayQueue'], ['ArrayStack'], ['Array'], ['denque']];
  return table(
    ['200 million values', 'To fill and drain'],
    await rows('huge', contenders, settings, async (contender) => {
      try {
        const seconds = await runJob<number>({ contender, workload: 'huge' }, settings);
        return [`${figure(seconds)} s`];
      } catch (error) {
        if (error instanceof Aborted) return ['aborts the process'];
        throw error;
      }
    }),
  );
}

export async function scaling(settings: Settings): Promise<string> {
  const combinations = oursOn(Object.keys(BULK)).filter(
    ([ours, operation]) => ours.endsWith('Stack') || !['reverse', 'rotation'].includes(operation),
  );
  // What it costs merely to get that much new memory.
  combinations.push(['Array', 'slice']);
  return table(
    ['ns a value', 'Operation', '100 thousand', '1 million', '10 million'],
    await rows('scaling', combinations, settings, async (contender, workload) => {
      const jobs = [1e5, 1e6, 1e7].map((size) => ({ contender, workload, size }));
      const times: number[] = [];
      for (const job of jobs) times.push(...(await race([job], { ...settings, rounds: 1 })));
      return times.map(figure);
    }),
  );
}

export async function together(settings: Settings): Promise<string> {
  return table(
    ['ns a value', 'Workload', 'Alone', 'With every class in use'],
    await rows(
      'together',
      oursOn(['steady-1k', 'tiny', 'iterate-1M', 'inherited']),
      settings,
      async (contender, workload) => {
        const jobs = [false, true].map((crowded) => ({ contender, workload, crowded }));
        return (await race(jobs, settings)).map(figure);
      },
    ),
  );
}
