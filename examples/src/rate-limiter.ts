import { ArrayQueue } from '@lifofifo/array-queue';
import { removeWhile } from '@lifofifo/contract';

/** Makes a function that allows at most `limit` calls in any `windowMs`. A refused call does not count. */
export function rateLimiter(limit: number, windowMs: number): (now?: number) => boolean {
  const times = new ArrayQueue<number>();
  return (now = performance.now()) => {
    removeWhile(times, (time) => time <= now - windowMs);
    if (times.size >= limit) return false;
    times.enqueue(now);
    return true;
  };
}
