import { type AsyncQueue, RemovalError } from '@lifofifo/async-queue';

/** Sends lines 100 at a time, or after 50 ms. To shut down, close the queue and await this. */
export async function ship(
  lines: AsyncQueue<string>,
  send: (batch: string[]) => Promise<unknown>,
): Promise<void> {
  for (let batch; (batch = await lines.takeUpTo(100, { linger: 50 })).length > 0;) {
    try {
      await send(batch);
    } catch (error) {
      // The error has this batch, and the later lines stay in the queue.
      lines.close(error);
      throw new RemovalError(lines, batch, error);
    }
  }
}
