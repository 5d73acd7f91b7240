import { once } from 'node:events';
import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { AsyncQueue } from '@lifofifo/async-queue';

/**
 * Writes what `produce` puts to `sink`, and then ends it. If `produce` fails, the sink stops early or
 * `cancel` aborts, it destroys the sink and rejects, and the producer's puts reject too.
 */
export async function streamTo<T>(
  sink: Writable,
  produce: (queue: AsyncQueue<T>) => Promise<void>,
  cancel?: AbortSignal,
): Promise<void> {
  const queue = new AsyncQueue<T>({ capacity: 16 });
  const stop = new AbortController();
  const signal = AbortSignal.any(cancel ? [cancel, stop.signal] : [stop.signal]);
  const fail = (error: unknown): void => stop.abort(error);
  const ended = finished(sink, { readable: false, signal });
  ended.then(() => fail(new Error('The sink ended early.')), fail);
  (async () => produce(queue))().then(() => queue.close(), fail);
  try {
    for await (const value of queue.values({ signal })) {
      if (!sink.write(value)) await once(sink, 'drain', { signal });
    }
    sink.end();
    await ended;
  } catch (error) {
    queue.close();
    // An abort has removed the listener of finished(), and a write under way may yet fail.
    sink.on('error', fail).destroy();
    throw signal.aborted ? signal.reason : error;
  }
}
