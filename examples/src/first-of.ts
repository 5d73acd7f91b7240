import type { AsyncQueue } from '@lifofifo/async-queue';

/** Takes one value, from the first queue that has any. `undefined` once all are closed and empty. */
export async function firstOf<T>(
  queues: AsyncQueue<T>[],
  cancel?: AbortSignal,
): Promise<T | undefined> {
  for (let open = queues; open.length > 0;) {
    const round = new AbortController();
    const signal = cancel ? AbortSignal.any([cancel, round.signal]) : round.signal;
    const waits = open.map(async (queue) =>
      (await queue.waitForValue({ signal })) ? null : queue,
    );
    const ended = await Promise.race(waits).finally(() => round.abort());
    // Another consumer may have been quicker.
    const ready = open.find((queue) => !queue.isEmpty());
    if (ready) return ready.tryTake();
    open = open.filter((queue) => queue !== ended);
  }
  return undefined;
}
