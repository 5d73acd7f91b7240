import { type ChildProcess, fork } from 'node:child_process';

export interface Job {
  contender: string;
  workload: string;
  /** For the table of scaling: how many values it works on. */
  size?: number;
  /** Whether all our classes are in use, and the contender has held every kind of value. */
  crowded?: boolean;
  /** For the cost guard: the URL of the module that imports the build to measure. */
  loader?: string;
  /** Whether to run at a thousandth of the size. */
  tiny?: boolean;
}

/** A worker's first message for a task to be timed: what its first two runs gave, and took. */
export interface Ready {
  checksum: string;
  milliseconds: number;
}

/** A worker's answer when asked to run its task for a while. */
export interface Slice {
  milliseconds: number;
  values: number;
  /** Keeps the results of the timed runs in use. */
  sink: number;
}

export interface Settings {
  /** The executable that runs the jobs. */
  runtime: string;
  /** The URL of the script that they run, if it is not the worker as built. */
  script?: string;
  /** Starts a timed job, if not in a process of that runtime. */
  start?: (job: Job) => Racer;
  /** Scales the time that a race gives each job. */
  pace?: number;
  rounds: number;
  tiny: boolean;
  /** Whether the filter lets through a measurement with these names. */
  wanted: (...names: string[]) => boolean;
}

/** The worker was killed by its runtime, as happens when an array outgrows V8's limit. */
export class Aborted extends Error {}

/** What a race needs of whatever runs a timed job. */
export interface Racer {
  ready(): Promise<Ready>;
  runFor(milliseconds: number): Promise<Slice>;
  collectGarbage(): Promise<unknown>;
  stop(): Promise<void>;
}

/** A process that does one job. */
export class Worker implements Racer {
  readonly #child: ChildProcess;
  readonly #ended: Promise<Error>;

  constructor(job: Job, { runtime, script = 'worker.js', tiny }: Settings) {
    this.#child = fork(new URL(script, import.meta.url), [JSON.stringify({ ...job, tiny })], {
      execPath: runtime,
      execArgv: ['--expose-gc', '--max-old-space-size=8192'],
      silent: true,
    });
    let stderr = '';
    this.#child.stderr!.on('data', (chunk) => (stderr += chunk));
    this.#ended = new Promise((resolve) => {
      this.#child.on('error', resolve).on('close', (_code, signal) => {
        resolve(
          new (signal ? Aborted : Error)(`${job.contender} failed on ${job.workload}:\n${stderr}`),
        );
      });
    });
  }

  /** Its next message. The first is the job's result, or `Ready` for a task to be timed. */
  answer<R>(): Promise<R> {
    return new Promise((resolve, reject) => {
      this.#child.once('message', (message) => resolve(message as R));
      void this.#ended.then(reject);
    });
  }

  ready(): Promise<Ready> {
    return this.answer();
  }

  runFor(milliseconds: number): Promise<Slice> {
    this.#child.send(milliseconds);
    return this.answer();
  }

  collectGarbage(): Promise<unknown> {
    this.#child.send('collect');
    return this.answer();
  }

  async stop(): Promise<void> {
    this.#child.kill();
    await this.#ended;
  }
}

export async function runJob<R>(job: Job, settings: Settings): Promise<R> {
  const worker = new Worker(job, settings);
  return worker.answer<R>().finally(() => worker.stop());
}
