import { BoundedQueue } from '@lifofifo/bounded';

/** After each reading, the mean of the last `width`. Each step is O(1). */
export function* movingAverage(readings: Iterable<number>, width: number): Generator<number> {
  let sum = 0;
  const recent = new BoundedQueue<number>({
    capacity: width,
    overflow: 'evict',
    onEvict: (old) => (sum -= old),
  });
  for (const reading of readings) {
    sum += reading;
    recent.enqueue(reading);
    yield sum / recent.size;
  }
}
