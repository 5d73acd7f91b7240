import { collected, range } from '@lifofifo/testing';
import { PriorityQueue } from '../../src';

describe.each([
  ['priority', { priority: ({ due }) => due }],
  ['compare', { compare: (a, b) => a.due - b.due }],
])('entries, under %s', (_name, options) => {
  it('keep only their own value alive once they have left, and are not kept by the queue', async () => {
    const queue = new PriorityQueue<{ due: number }>(options);
    const entries = range(200).map((due) => queue.enqueueEntry({ due }));
    const refs = entries.map(({ value }) => new WeakRef(value));
    const [kept] = entries;
    entries.forEach((entry, i) => i % 2 === 0 && queue.removeEntry(entry));
    entries.length = 0;
    while (queue.size > 1) queue.dequeue();
    expect((await collected(refs)).flatMap((freed, i) => (freed ? [] : [i]))).toEqual([0, 199]);
    expect([kept.value.due, queue.size]).toEqual([0, 1]);
  });
});
