import { AsyncQueue } from '@lifofifo/async-queue';

/** Visits `start`, and each new job that visits return. On an error, it rejects once every worker has stopped. */
export async function crawl<Job>(
  start: Job,
  visit: (job: Job) => Promise<Iterable<Job>>,
  workers: number,
  signal?: AbortSignal,
): Promise<void> {
  if (!(workers >= 1)) throw new RangeError(`A crawl cannot have ${workers} workers.`);
  // No capacity, or the workers could all wait for room that only they can make.
  const jobs = new AsyncQueue<Job>();
  const known = new Set([start]);
  const errors: unknown[] = [];
  // An empty queue is not the end while a worker may still add to it.
  let unfinished = Number(jobs.tryPut(start));

  async function work(): Promise<void> {
    for await (const job of jobs.values({ signal })) {
      for (const next of await visit(job)) {
        if (!known.has(next) && jobs.tryPut(next)) unfinished++;
        known.add(next);
      }
      if (--unfinished === 0) jobs.close();
    }
  }
  function fail(error: unknown): void {
    errors.push(error);
    jobs.clear().close();
  }

  await Promise.all(Array.from({ length: workers }, () => work().catch(fail)));
  if (errors.length > 0) throw errors[0];
}
