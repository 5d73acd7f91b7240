// The model at sizes that cross each point of resizing, in both directions.
import { seeded } from '@lifofifo/testing/seeded';
import { PriorityQueue } from '../src';

const byKeyAndSequence = (a, b) => a.key - b.key || a.sequence - b.sequence;

/** Round the initial capacity of each order, the 1,024 that are kept, and each cut on the way down. */
const SIZES = [3, 4, 2, 8, 9, 7, 1024, 600, 1025, 616, 614, 1100, 4000, 2401, 2399, 2500, 0, 30];

describe.each(['priority', 'compare'])('under %s', (option) => {
  it.each(['dequeue', 'removeEntry', 'removeWhere'])(
    'matches a model as it shrinks by %s',
    (way) => {
      const { below } = seeded(1);
      const queue = new PriorityQueue({ [option]: (a, b = { key: 0 }) => a.key - b.key });
      const left = [];
      const model = [];
      let sequence = 0;

      for (const size of SIZES) {
        while (model.length < size) {
          const job = { key: below(500), sequence: sequence++ };
          // The first entry comes late, and some values never get one.
          if (sequence > 5 && (way === 'removeEntry' || below(2))) {
            job.entry = queue.enqueueEntry(job);
          } else queue.enqueue(job);
          model.push(job);
        }
        if (way === 'dequeue') model.sort(byKeyAndSequence).reverse();
        const going = model.splice(size).reverse();
        if (way === 'removeWhere') queue.removeWhere(Set.prototype.has.bind(new Set(going)));
        for (const job of going) {
          if (way === 'dequeue') expect(queue.dequeue()).toBe(job);
          if (way === 'removeEntry') {
            void (job.entry ? queue.removeEntry(job.entry) : queue.remove(job));
          }
          if (job.entry) left.push(job.entry);
        }
        const expectModel = () =>
          expect(
            queue
              .toArray()
              .map((job) => job.sequence)
              .join(),
          ).toBe(
            [...model]
              .sort(byKeyAndSequence)
              .map((job) => job.sequence)
              .join(),
          );
        expectModel();
        for (const job of model) if (below(3) === 0) job.key = below(500);
        queue.reorder();
        expectModel();
        expect(model.every(({ entry }) => !entry || queue.hasEntry(entry))).toBe(true);
        expect(left.some((entry) => queue.hasEntry(entry))).toBe(false);
      }
    },
  );
});

it('takes back a cut when compare throws after it', () => {
  let fails = false;
  const queue = new PriorityQueue<number>({ compare: (a, b) => (fails ? (null as never) : a - b) });
  const entries = Array.from({ length: 3000 }, (_, n) => queue.enqueueEntry(n));
  fails = true;
  expect(() => queue.removeWhere((n) => n > 10)).toThrow(TypeError);
  fails = false;
  expect(entries.filter((entry) => queue.removeEntry(entry))).toHaveLength(3000);
});
