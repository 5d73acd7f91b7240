import type { AsyncQueue, LoopOptions } from '@lifofifo/async-queue';

/** Waits for one value, and adds those that are there already, up to `most`. */
export function batches<T>(
  queue: AsyncQueue<T>,
  most: number,
  options?: LoopOptions,
): AsyncIterableIterator<T[]> {
  const loop = queue.values(options);
  let step = (): Promise<IteratorResult<T>> => loop.next();
  return {
    async next() {
      const first = await step();
      if (first.done) return first;
      const batch = [first.value];
      try {
        while (batch.length < most && !queue.isEmpty()) batch.push(queue.tryTake() as T);
      } catch (error) {
        // The backing threw, as a comparator may. What was taken is given first.
        step = () => loop.throw(error);
      }
      return { value: batch, done: false };
    },
    async return() {
      await loop.return();
      return { value: undefined, done: true };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
