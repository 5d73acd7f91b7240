import type { AsyncQueue } from '@lifofifo/async-queue';

/**
 * Runs the jobs of a queue, `workers` at a time, until it is closed and empty. The first error or abort
 * closes the queue, and is thrown once the running jobs have ended. A job leaves the queue only as it
 * starts, so those that never ran are still there.
 */
export async function runPool<Job>(
  jobs: AsyncQueue<Job>,
  run: (job: Job, signal: AbortSignal) => Promise<unknown>,
  workers: number,
  cancel?: AbortSignal,
): Promise<void> {
  if (!(workers >= 1)) throw new RangeError(`A pool cannot have ${workers} workers.`);
  const failure = new AbortController();
  const { signal } = failure;
  const onCancel = (): void => fail(cancel?.reason);

  function fail(error: unknown): void {
    failure.abort(error);
    jobs.close(error);
  }
  async function work(): Promise<void> {
    while (await jobs.waitForValue({ signal })) {
      if (!signal.aborted && !jobs.isEmpty()) await run(jobs.tryTake() as Job, signal);
    }
  }

  if (cancel?.aborted) onCancel();
  cancel?.addEventListener('abort', onCancel);
  await Promise.all(Array.from({ length: workers }, () => work().catch(fail)));
  cancel?.removeEventListener('abort', onCancel);
  signal.throwIfAborted();
}
