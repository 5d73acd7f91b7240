import { finished, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { AsyncQueue } from '@lifofifo/async-queue';

/** Writes values until the queue is closed. An abort, or a sink that fails, ends it at once. */
export async function feed<T>(
  queue: AsyncQueue<T>,
  sink: Writable,
  signal?: AbortSignal,
): Promise<void> {
  const loop = queue.values({ signal });
  finished(sink, () => void loop.return());
  await pipeline(loop, sink, { signal });
}
