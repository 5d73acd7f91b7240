import type { Queue } from '@lifofifo/contract';
import { randomInts, type Scale, type Task } from './task.js';
import { defineWorkload } from './workload.js';

const [WINDOW, LIMIT] = [1000, 100];

/** Calls come about ten ticks apart, so most expire no time or one, and some are refused. */
async function limiter(
  expire: (times: Queue<number>, cutoff: number) => unknown,
  scale: Scale,
): Promise<Task> {
  const times = new (await import('@lifofifo/array-queue')).ArrayQueue<number>();
  const gaps = randomInts(scale(100_000), 20);
  const run = (): number => {
    let [now, allowed] = [0, 0];
    times.clear();
    for (let i = 0; i < gaps.length; i++) {
      now += gaps[i];
      expire(times, now - WINDOW);
      if (times.size >= LIMIT) continue;
      times.enqueue(now);
      allowed++;
    }
    return allowed;
  };
  return { run, values: gaps.length };
}

export const RATE_LIMITER = defineWorkload(
  'rate-limiter',
  'Expires old times from an `ArrayQueue` of about 100, and adds the time of each call that is allowed.',
  {
    async removeWhile(scale) {
      const { removeWhile } = await import('@lifofifo/contract');
      return limiter((times, cutoff) => removeWhile(times, (time) => time <= cutoff), scale);
    },
    'a hand-written loop': (scale) =>
      limiter((times, cutoff) => {
        while (times.size > 0 && times.peek()! <= cutoff) times.dequeue();
      }, scale),
  },
);
