import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export interface Job {
  contender: string;
  workload: string;
  /** For a bulk operation: how many values it works on. */
  size?: number;
  /** Whether all our classes are in use in the same process. */
  crowded?: boolean;
  /** Whether to run at a thousandth of the size. */
  tiny?: boolean;
}

export interface Timing {
  /** For each value. */
  nanoseconds: number;
  checksum: string;
  /** Keeps the results of the timed runs in use. */
  sink: number;
}

export interface Settings {
  /** The Node.js executable that runs the jobs. */
  node: string;
  rounds: number;
  tiny: boolean;
  /** Whether the filter lets through a measurement with these names. */
  wanted: (...names: string[]) => boolean;
}

/** The worker was killed by its runtime, as happens when an array outgrows V8's limit. */
export class Aborted extends Error {}

const WORKER = fileURLToPath(new URL('worker.js', import.meta.url));

export function runJob<R>(job: Job, { node, tiny }: Settings): R {
  const args = [
    '--expose-gc',
    '--max-old-space-size=8192',
    WORKER,
    JSON.stringify({ ...job, tiny }),
  ];
  const { stdout, stderr, status, signal } = spawnSync(node, args, { encoding: 'utf8' });
  if (status === 0) return JSON.parse(stdout) as R;
  throw new (signal ? Aborted : Error)(`${job.contender} failed on ${job.workload}:\n${stderr}`);
}
