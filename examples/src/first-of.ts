import type { AsyncQueue } from '@lifofifo/async-queue';

/**
 * Takes one value, from the first queue that has any, or gives `undefined` once all are closed and empty.
 * A queue that was closed with a reason makes it reject, but only if it has to wait.
 */
export async function firstOf<T>(
  queues: AsyncQueue<T>[],
  cancel?: AbortSignal,
): Promise<T | undefined> {
  for (let open = queues; open.length > 0;) {
    cancel?.throwIfAborted();
    const ready = open.find((queue) => !queue.isEmpty());
    if (ready) return ready.tryTake();
    const round = new AbortController();
    // On Node.js 20, `AbortSignal.any` would leave memory behind on `cancel` at each wait.
    const onCancel = (): void => round.abort(cancel?.reason);
    cancel?.addEventListener('abort', onCancel);
    const waits = open.map(async (queue) =>
      (await queue.waitForValue({ signal: round.signal })) ? null : queue,
    );
    const ended = await Promise.race(waits).finally(() => {
      cancel?.removeEventListener('abort', onCancel);
      round.abort();
    });
    open = open.filter((queue) => queue !== ended);
  }
  return undefined;
}
