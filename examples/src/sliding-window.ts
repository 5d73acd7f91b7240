import { BoundedQueue } from '@lifofifo/bounded';

/**
 * After each reading, the mean of the last `width`. Each step is O(width), as it sums the window
 * afresh. A running sum would never recover from a `NaN`, an infinity or a huge reading.
 */
export function* movingAverage(readings: Iterable<number>, width: number): Generator<number> {
  const recent = new BoundedQueue<number>({ capacity: width, overflow: 'evict' });
  for (const reading of readings) {
    let sum = 0;
    for (const each of recent.enqueue(reading)) sum += each;
    yield sum / recent.size;
  }
}
