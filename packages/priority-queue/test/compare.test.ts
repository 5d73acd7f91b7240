import { range } from '@lifofifo/testing';
import { PriorityQueue } from '../src';

const ascending = (a, b) => a - b;

it.each([
  ['a name', ['pear', 'Fig', 'apple', 'fig'], (a, b) => a.localeCompare(b)],
  ['a date', [3, 1, 2].map((day) => new Date(2020, 0, day)), ascending],
  ['a bigint', [2n ** 70n + 1n, 2n ** 70n, 1n], (a, b) => Number(a - b)],
  [
    'seconds and then nanoseconds',
    [
      [1.8e9, 2],
      [1.8e9 + 1, 0],
      [1.8e9, 1],
    ],
    (a, b) => a[0] - b[0] || a[1] - b[1],
  ],
  [
    'a key whose difference can be NaN',
    [Infinity, 1, Infinity, Infinity].map((n, id) => ({ n, id })),
    (a, b) => a.n - b.n,
  ],
  ['a tiny difference', [2e-320, 1e-320, 0, -0], ascending],
])('orders by %s, as a stable sort does', (_what, values: unknown[], compare) => {
  const sorted = [...values].sort(compare);
  expect([...new PriorityQueue({ compare }, values).drain()]).toEqual(sorted);
  expect(new PriorityQueue({ compare }).enqueueAll(values).toArray()).toEqual(sorted);
});

it('has no frontPriority, and gives compare two values and no this', () => {
  const compare = jest.fn(ascending);
  const queue = new PriorityQueue({ compare }, [3, 2, 1]).enqueue(0);
  expect([queue.frontPriority, ...queue]).toEqual([undefined, 0, 1, 2, 3]);
  expect(new Set(compare.mock.contexts)).toEqual(new Set([undefined]));
  expect(new Set(compare.mock.calls.map(({ length }) => length))).toEqual(new Set([2]));
});

it('compares in proportion to the work', () => {
  let calls = 0;
  const compare = (a, b) => (calls++, a - b);
  const count = (action) => ((calls = 0), action(), calls);
  let queue;
  expect(
    count(() => (queue = new PriorityQueue({ compare }, range(16_384).reverse()))),
  ).toBeLessThan(2 * 16_384);
  expect(count(() => [queue.peek(), queue.clone(), queue.includes(9)])).toBe(0);
  for (const step of [
    () => queue.enqueue(-1),
    () => queue.dequeue(),
    () => queue.remove(5),
    () => queue.at(3),
  ]) {
    expect(count(step)).toBeLessThanOrEqual(2 * 14 + 1);
  }
});

it.each([
  [true, 'true'],
  [undefined, 'undefined'],
  ['-1', "'-1'"],
  [-1n, '-1n'],
])('refuses the answer %p, and loses nothing', (answer, shown) => {
  let behaves = true;
  const queue = new PriorityQueue<number>(
    { compare: (a, b) => (behaves ? a - b : (answer as never)) },
    [3, 1, 2],
  );
  behaves = false;
  const error = `compare() must return a number, but returned ${shown}.`;
  expect(() => queue.enqueue(0)).toThrow(error);
  expect(() => queue.dequeue()).toThrow(TypeError);
  behaves = true;
  expect([...queue.drain()]).toEqual([1, 2, 3]);
});

describe.each([
  ['enqueue', (queue) => queue.enqueue(0)],
  ['dequeue', (queue) => queue.dequeue()],
  ['iteration', (queue) => [...queue]],
  ['removeWhere', (queue) => queue.removeWhere((n) => n === 1)],
])('during %s', (_step, step) => {
  function meddled(meddle) {
    let armed = false;
    const compare = (a, b) => (armed && ((armed = false), meddle(queue, entry)), a - b);
    const queue = new PriorityQueue<number>({ compare }, range(8, 1));
    const entry = queue.enqueueEntry(9);
    armed = true;
    return queue;
  }

  it.each([
    ['enqueue', (queue) => queue.enqueue(5)],
    ['enqueueEntry', (queue) => queue.enqueueEntry(5)],
    ['dequeue', (queue) => queue.dequeue()],
    ['clear', (queue) => queue.clear()],
    ['reorder', (queue) => queue.reorder()],
    ['remove', (queue) => queue.remove(5)],
    ['removeWhere', (queue) => queue.removeWhere(() => true)],
    ['removeEntry', (queue, entry) => queue.removeEntry(entry)],
    ['updateEntry', (queue, entry) => queue.updateEntry(entry)],
  ])('a compare that calls %s gets a TypeError', (_change, change) => {
    const queue = meddled(change);
    expect(() => step(queue)).toThrow(
      new TypeError('compare() must not change the queue that it is ordering.'),
    );
    expect([...queue.drain()]).toEqual(range(9, 1));
  });

  it('a compare may read the queue', () => {
    const seen: unknown[] = [];
    step(
      meddled((queue, entry) =>
        seen.push(queue.hasEntry(entry), queue.includes(9), queue.includes(0)),
      ),
    );
    expect(seen).toEqual([true, true, false]);
  });
});

it.each([
  [{ priority: Number, compare: ascending }, 'either priority or compare, but got both'],
  [{ compare: 'name' }, "a function of two values as compare, but got 'name'"],
  [{ comparator: ascending }, 'but got undefined. For a comparator, pass { compare }.'],
  [ascending, 'but got a function. For a comparator, pass { compare }.'],
])('refuses the options %p', (options, text) => {
  expect(() => new PriorityQueue(options as never)).toThrow(TypeError);
  expect(() => new PriorityQueue(options as never)).toThrow(text);
});

describe('options that have a second member', () => {
  const descending = (a, b) => b - a;
  class Policy {
    priority = Number;
    compare(a, b) {
      return descending(a, b);
    }
  }

  it.each([
    ['a compare of null', { priority: Number, compare: null }, 1],
    ['a compare that is no function', { priority: Number, compare: 'by name' }, 1],
    ['an inherited compare', new Policy(), 1],
    [
      'an inherited priority',
      Object.assign(Object.create({ priority: Number }), { compare: descending }),
      1,
    ],
    ['a priority of null', { priority: null, compare: descending }, 2],
  ])('work with %s', (_what, options, front) => {
    expect(new PriorityQueue(options, [2, 1]).clone().front).toBe(front);
  });
});

it('points to compare when priority is given a comparator or a string', () => {
  for (const priority of [ascending, String]) {
    expect(() => new PriorityQueue({ priority } as never, [1])).toThrow('use the option compare');
  }
});

it('clones a subclass whose constructor picks the other option', () => {
  class Mine extends PriorityQueue<number> {
    constructor(options = {}) {
      super('mine' in options ? { compare: (a, b) => b - a } : { priority: Number });
    }
  }
  expect(new Mine({ mine: true }).enqueue(1, 3).clone().enqueue(2).toArray()).toEqual([3, 2, 1]);
});
