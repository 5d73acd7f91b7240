// The measurements that are not matches against a peer. Each returns its Markdown table.
import type { HeapFigures } from './heap.js';
import { Aborted, runJob, type Settings } from './job.js';
import { race } from './race.js';
import { figure, table } from './report/tables.js';
import { ARRAY_BACKINGS, PLAIN_BACKINGS } from './sections.js';
import { IDIOMS } from './workloads/idioms.js';
import { SCALING } from './workloads/scaling.js';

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
  PLAIN_BACKINGS.flatMap((ours) => workloads.map((workload) => [ours, workload]));

export async function memory(settings: Settings): Promise<string> {
  const heaps = ['PriorityQueue', 'PriorityQueue by compare', 'PriorityQueue by entries'];
  const peers = ['Array', 'denque', 'fast-fifo', 'yocto-queue', 'queue-typescript'];
  return table(
    [
      'Heap',
      'Bytes a value, at 5 million',
      'Bytes a timestamp',
      'KB kept after a drain',
      'Bytes for two values, in use',
    ],
    await rows(
      'memory',
      [...PLAIN_BACKINGS, 'LinkedList', 'BoundedStack', ...heaps, ...peers].map((name) => [name]),
      settings,
      async (contender) => {
        const heap = await runJob<HeapFigures>({ contender, workload: 'heap' }, settings);
        const kept = await runJob<number>({ contender, workload: 'kept-after-drain' }, settings);
        return [
          figure(heap.bytesPerValue),
          figure(heap.bytesPerTimestamp),
          (kept / 1024).toFixed(0),
          heap.twoValues.toFixed(0),
        ];
      },
    ),
  );
}

export async function pauses(settings: Settings): Promise<string> {
  const contenders = [
    ...ARRAY_BACKINGS,
    'LinkedQueue',
    'LinkedStack',
    'Array',
    'denque',
    'fast-fifo',
  ];
  return table(
    ['Growing to 10 million', 'Longest pause, ms'],
    await rows(
      'longest-pause',
      contenders.map((name) => [name]),
      settings,
      async (contender) => {
        const times: number[] = [];
        for (let round = 0; round < settings.rounds; round++) {
          times.push(await runJob<number>({ contender, workload: 'longest-pause' }, settings));
        }
        return [figure(times.sort((a, b) => a - b)[times.length >> 1])];
      },
    ),
  );
}

export async function huge(settings: Settings): Promise<string> {
  const contenders = [...ARRAY_BACKINGS, 'Array', 'denque'].map((name) => [name]);
  return table(
    ['200 million values', 'To fill and drain'],
    await rows('huge', contenders, settings, async (contender) => {
      try {
        const seconds = await runJob<number>({ contender, workload: 'huge' }, settings);
        return [`${figure(seconds)} s`];
      } catch (error) {
        if (error instanceof Aborted) return ['aborts the process'];
        if (String(error).includes('RangeError: Invalid array')) return ['throws a RangeError'];
        throw error;
      }
    }),
  );
}

export async function scaling(settings: Settings): Promise<string> {
  const combinations = oursOn(Object.keys(SCALING)).filter(
    ([ours, operation]) => ours.endsWith('Stack') || !['reverse', 'rotation'].includes(operation),
  );
  return table(
    ['ns a value', 'Operation', '1 thousand', '100 thousand', '5 million'],
    await rows('scaling', combinations, settings, async (contender, workload) => {
      const jobs = [1e3, 1e5, 5e6].map((size) => ({ contender, workload, size }));
      const times: number[] = [];
      for (const job of jobs) times.push(...(await race([job], { ...settings, rounds: 1 })));
      return times.map(figure);
    }),
  );
}

export async function idioms(settings: Settings): Promise<string> {
  const workloads = IDIOMS.map(({ name }) => name);
  return table(
    ['ns a value, alone (crowded)', ...workloads],
    await rows(
      'idioms',
      PLAIN_BACKINGS.map((name) => [name]),
      settings,
      async (contender) => {
        const cells: string[] = [];
        for (const workload of workloads) {
          const jobs = [false, true].map((crowded) => ({ contender, workload, crowded }));
          const [alone, crowded] = (await race(jobs, settings)).map(figure);
          cells.push(`${alone} (${crowded})`);
        }
        return cells;
      },
    ),
  );
}
