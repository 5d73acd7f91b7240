// Values that a comparator cannot order.
import { inspect } from 'node:util';
import { range } from '@lifofifo/testing';
import { seeded } from '@lifofifo/testing/seeded.js';
import { PriorityQueue } from '../src';

const compare = (a, b) => a - b;

it.each([NaN, undefined])('gives %p last', (odd) => {
  expect([...new PriorityQueue({ compare }).enqueue(2, odd, 3, 1).drain()]).toEqual([1, 2, 3, odd]);
});

it.each([
  ['ascending', compare],
  ['descending', (a, b) => b - a],
])(
  'keeps the others %s and the odd ones in their order, however it is built and read',
  (_name, order) => {
    const { below, pick } = seeded(1);
    const isOdd = (value) => Number.isNaN(+value);
    for (const size of range(60)) {
      const values = range(size).map(() =>
        pick([below(9), below(9), NaN, undefined, Infinity, -Infinity]),
      );
      const expected = [
        ...values.filter((value) => !isOdd(value)).sort(order),
        ...values.filter(isOdd),
      ];
      const options = { compare: order };
      for (const queue of [
        new PriorityQueue(options, values),
        new PriorityQueue(options).enqueueAll(values).reorder(),
      ]) {
        expect([queue.toArray(), [...queue], [...queue.drain()]]).toEqual(Array(3).fill(expected));
      }
    }
  },
);

it('gives an object with a missing key last, and ties two infinite keys', () => {
  const jobs = [{ due: Infinity, id: 0 }, { due: 2 }, { due: Infinity, id: 1 }];
  const byDue = { compare: (a, b) => a.due - b.due };
  expect(new PriorityQueue(byDue, jobs).toArray()).toEqual([jobs[1], jobs[0], jobs[2]]);
  expect(new PriorityQueue(byDue, [{}, { due: 2 }, { due: 1 }]).toArray()).toEqual([
    { due: 1 },
    { due: 2 },
    {},
  ]);
});

it('labels a queue and an entry for a debugger without comparing', () => {
  const spy = jest.fn(compare);
  const queue = new PriorityQueue({ compare: spy }, [3, 1]);
  const entry = queue.enqueueEntry(2);
  spy.mockClear();
  const labels = [queue, entry].map((each) => each[inspect.custom](2));
  expect([labels, spy.mock.calls]).toEqual([['PriorityQueue(3)', 'PriorityEntry {…}'], []]);
});
