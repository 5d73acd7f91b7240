import { setImmediate } from 'node:timers/promises';
import { AsyncQueue } from '@lifofifo/async-queue';

export type Producer<Job> = (
  put: (job: Job) => Promise<void>,
  signal: AbortSignal,
) => Promise<void>;

/** At the first error or abort, no more jobs start. It rejects once every side has stopped. */
export async function runPool<Job>(
  producers: Producer<Job>[],
  run: (job: Job, signal: AbortSignal) => Promise<unknown>,
  workers: number,
  cancel?: AbortSignal,
): Promise<void> {
  const jobs = new AsyncQueue<Job>({ capacity: workers });
  const failure = new AbortController();
  const signal = AbortSignal.any(cancel ? [cancel, failure.signal] : [failure.signal]);
  const fail = (error: unknown): void => failure.abort(error);

  async function feed(produce: Producer<Job>): Promise<void> {
    await produce((job) => jobs.put(job, { signal }), signal);
  }
  async function work(): Promise<void> {
    for await (const job of jobs.values({ signal })) {
      // This job may have been handed over just before a failure, which must be heard of first.
      await setImmediate();
      if (!signal.aborted) await run(job, signal);
    }
  }

  const working = Array.from({ length: workers }, () => work().catch(fail));
  await Promise.all(producers.map((produce) => feed(produce).catch(fail)));
  jobs.close();
  await Promise.all(working);
  signal.throwIfAborted();
}
