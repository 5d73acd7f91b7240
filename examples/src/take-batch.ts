import type { AsyncQueue, WaitOptions } from '@lifofifo/async-queue';

/** Waits for a value, and takes up to `most` in one go. It gives `[]` once the queue is closed and empty. */
export async function takeBatch<T>(
  queue: AsyncQueue<T>,
  most: number,
  options?: WaitOptions,
): Promise<T[]> {
  const batch: T[] = [];
  // Another consumer may be quicker, so this may have to wait again.
  while (batch.length === 0 && (await queue.waitForValue(options))) {
    try {
      for (const value of queue.drain()) if (batch.push(value) >= most) break;
    } catch (error) {
      // The backing threw. What was taken comes first, and an error that lasts fails the next call.
      if (batch.length === 0) throw error;
    }
  }
  return batch;
}
