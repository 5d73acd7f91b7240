// The measurements that are not matches against a peer. Each returns its Markdown table.
import type { HeapFigures } from './heap.js';
import { Aborted, runJob, type Settings } from './job.js';
import { BACKINGS } from './matches.js';
import { race } from './race.js';
import { figure, table } from './report/tables.js';
import { BULK } from './workloads/bulk.js';

const OURS = Object.keys(BACKINGS);

/** A row for each combination of names that the filter lets through. */
function rows(
  section: string,
  combinations: string[][],
  settings: Settings,
  measure: (...names: string[]) => string[],
): string[][] {
  return combinations
    .filter((names) => settings.wanted(section, ...names))
    .map((names) => {
      const cells = measure(...names);
      console.error(`${section}: ${names.join(' on ')}, ${cells.join(', ')}`);
      return [...names, ...cells];
    });
}

const oursOn = (workloads: string[]): string[][] =>
  OURS.flatMap((ours) => workloads.map((workload) => [ours, workload]));

export function memory(settings: Settings): string {
  const peers = ['Array', 'denque', 'fast-fifo', 'yocto-queue', 'queue-typescript'];
  return table(
    [
      'Heap',
      'Bytes a value, at 5 million',
      'KB kept after draining those',
      'Bytes for a busy two values',
    ],
    rows(
      'memory',
      [...OURS, ...peers].map((name) => [name]),
      settings,
      (contender) => {
        const heap = runJob<HeapFigures>({ contender, workload: 'heap' }, settings);
        return [
          figure(heap.bytesPerValue),
          (heap.keptAfterDrain / 1024).toFixed(0),
          heap.busyPair.toFixed(0),
        ];
      },
    ),
  );
}

export function huge(settings: Settings): string {
  const contenders = [['ArrayQueue'], ['ArrayStack'], ['Array'], ['denque']];
  return table(
    ['200 million values', 'To fill and drain'],
    rows('huge', contenders, settings, (contender) => {
      try {
        return [
          `${figure(runJob<{ seconds: number }>({ contender, workload: 'huge' }, settings).seconds)} s`,
        ];
      } catch (error) {
        if (error instanceof Aborted) return ['aborts the process'];
        throw error;
      }
    }),
  );
}

export function scaling(settings: Settings): string {
  const combinations = oursOn(Object.keys(BULK)).filter(
    ([ours, operation]) => ours.endsWith('Stack') || !['reverse', 'rotation'].includes(operation),
  );
  return table(
    ['ns a value', 'Operation', '100 thousand', '1 million', '10 million'],
    rows('scaling', combinations, settings, (contender, workload) =>
      [1e5, 1e6, 1e7].map((size) =>
        figure(race([{ contender, workload, size }], { ...settings, rounds: 1 })[0]),
      ),
    ),
  );
}

export function together(settings: Settings): string {
  return table(
    ['ns a value', 'Workload', 'Alone', 'With every class in use'],
    rows(
      'together',
      oursOn(['steady-1k', 'tiny', 'iterate-1M', 'inherited']),
      settings,
      (contender, workload) =>
        race(
          [false, true].map((crowded) => ({ contender, workload, crowded })),
          settings,
        ).map(figure),
    ),
  );
}
