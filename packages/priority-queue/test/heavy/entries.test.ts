import { collected, range } from '@lifofifo/testing';
import { PriorityQueue } from '../../src';

type Timer = { due: number };

describe.each([
  ['priority', { priority: ({ due }) => Number(BigInt(due)) }],
  ['compare', { compare: (a, b) => Number(BigInt(a.due - b.due)) }],
])('entries, under %s', (_name, options) => {
  function timers(...dues: number[]) {
    const queue = new PriorityQueue<Timer>(options);
    const entries = dues.map((due) => queue.enqueueEntry({ due }));
    return {
      queue,
      entries,
      order: () => [...queue].map((timer) => entries.findIndex(({ value }) => value === timer)),
    };
  }

  it('keep only their own value alive once they have left, and are not kept by the queue', async () => {
    const { queue, entries } = timers(...range(200));
    const refs = entries.map(({ value }) => new WeakRef(value));
    const [kept] = entries;
    entries.forEach((entry, i) => i % 2 === 0 && queue.removeEntry(entry));
    entries.length = 0;
    while (queue.size > 1) queue.dequeue();
    expect((await collected(refs)).flatMap((freed, i) => (freed ? [] : [i]))).toEqual([0, 199]);
    expect([kept.value.due, queue.size]).toEqual([0, 1]);
  });
});
