import { item, type Item, mix, type Scale, type Task } from './task.js';
import { defineWorkload } from './workload.js';

const capacity = 1000;

/** Adds to a full window, and reads its oldest value each time. */
function slide(add: (value: Item) => unknown, oldest: () => unknown, scale: Scale): Task {
  const values = scale(100_000);
  const run = (): number => {
    let sum = 0;
    for (let i = 0; i < values; i++) {
      add(item(i));
      sum = mix(sum, oldest());
    }
    return sum;
  };
  return { run, values };
}

const TASKS: Record<string, (scale: Scale) => Promise<Task>> = {
  async BoundedQueue(scale) {
    const queue = new (await import('@lifofifo/bounded')).BoundedQueue({
      capacity,
      overflow: 'evict',
    });
    return slide(
      (value) => queue.enqueue(value),
      () => queue.peek(),
      scale,
    );
  },
  async denque(scale) {
    const deque = new (await import('denque')).default<Item>([], { capacity });
    return slide(
      (value) => deque.push(value),
      () => deque.peekFront(),
      scale,
    );
  },
  async cbuffer(scale) {
    const buffer = new (await import('cbuffer')).default<Item>(capacity);
    return slide(
      (value) => buffer.push(value),
      () => buffer.first(),
      scale,
    );
  },
  async 'mnemonist CircularBuffer'(scale) {
    const buffer = new (await import('mnemonist')).CircularBuffer<Item>(Array, capacity);
    return slide(
      (value) => buffer.push(value),
      () => buffer.peekFirst(),
      scale,
    );
  },
};

export const WINDOW = defineWorkload(
  'window',
  'Adds to a full window of 1,000, and reads the oldest value.',
  TASKS,
);
