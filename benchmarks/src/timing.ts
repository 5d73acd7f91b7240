// Times a task, in any runtime.
import { Bench } from 'tinybench';
import type { Ready, Slice } from './job.js';
import type { AsyncTask, Task } from './workloads/task.js';

export interface Timer {
  ready: Ready;
  runFor: (milliseconds: number) => Promise<Slice>;
}

/**
 * Runs the task twice for its checksum: contenders fit different numbers of later runs in their
 * time.
 */
export async function newTimer({ run, values }: Task | AsyncTask, tiny = false): Promise<Timer> {
  const began = performance.now();
  const first = run();
  const isAsync = first instanceof Promise;
  const checksum = `${await first} ${await run()}`;

  async function runFor(milliseconds: number): Promise<Slice> {
    const time = tiny ? 1 : milliseconds;
    const bench = new Bench({ time, iterations: 1, warmup: false, throws: true });
    let sink = 0;
    const [{ result }] = isAsync
      ? await bench.add('run', async () => void (sink ^= await run()), { async: true }).run()
      : bench.add('run', () => void (sink ^= run() as number), { async: false }).runSync();
    if (result.state !== 'completed') throw new Error(`The timing ended as ${result.state}.`);
    const { mean, samplesCount } = result.latency;
    return { milliseconds: mean * samplesCount, values: values * samplesCount, sink };
  }

  return { ready: { checksum, milliseconds: performance.now() - began }, runFor };
}
