import { ArrayQueue } from '@lifofifo/array-queue';
import { CapacityError } from './capacity-error';
import type { BoundedOptions } from './options';

/**
 * Passes many values to `add`, by the overflow policy. Under `'evict'` they stream through. Under
 * `'throw'` they wait in a buffer until it is known that all of them fit.
 */
export function admit<T>(
  values: Iterable<T>,
  { capacity, overflow }: BoundedOptions<T>,
  store: { readonly size: number },
  add: (value: T) => void,
  given?: T[],
): void {
  if (overflow === 'evict') {
    for (const value of values) add(value);
    return;
  }
  const waiting = new ArrayQueue<T>();
  // The size is read afresh each time: the iterable's own code may add or remove values.
  const fits = (): boolean => store.size + waiting.size <= capacity;
  let refused = false;
  try {
    for (const value of values) {
      waiting.enqueue(value);
      refused = !fits();
      if (refused) break;
    }
  } finally {
    // Also when the iterable throws, since the values it gave before stay in.
    refused ||= !fits();
    if (!refused) while (waiting.size > 0) add(waiting.dequeue() as T);
  }
  if (refused) throw new CapacityError(capacity, given ?? waiting.toArray());
}
