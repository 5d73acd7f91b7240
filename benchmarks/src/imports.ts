// What a program pays to load a package.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { CLASSES } from '@lifofifo/testing/classes.js';
import type { Settings } from './job.js';
import { figure, table } from './report/tables.js';

const WORKER = fileURLToPath(new URL('import-worker.js', import.meta.url));
const OURS = [...new Set(CLASSES.map((row) => `@lifofifo/${row.package}`))];
const PEERS = ['denque', 'yocto-queue', 'fast-fifo'];
const PROCESSES = 41;

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

/** A Markdown table. The packages take turns, so that a slow spell falls on all alike. */
export function importTimes({ runtime, tiny, wanted }: Settings): string {
  const ours = OURS.filter((name) => wanted('import-time', name));
  if (ours.length === 0) return '';
  const names = [...PEERS, ...ours];
  const columns = ['import', 'require'].map((how) => {
    const rounds = Array.from({ length: tiny ? 1 : PROCESSES }, () =>
      names.map((name) => Number(execFileSync(runtime, [WORKER, how, name], { stdio: 'pipe' }))),
    );
    const times = names.map((_, i) => median(rounds.map((round) => round[i])));
    return times.map((time) => `${figure(time)} (${(time / times[0]).toFixed(1)})`);
  });
  return table(
    ["ms (times denque's)", '`import`', '`require`'],
    names.map((name, i) => [name, ...columns.map((column) => column[i])]),
  );
}
