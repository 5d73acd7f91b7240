import { fail, range } from '@lifofifo/testing';
import { PriorityQueue } from '../src';

const numbers = (values?: number[]) => new PriorityQueue<number>({ priority: (n) => n }, values);

it('gives equal priorities first in, first out', () => {
  const queue = new PriorityQueue({ priority: () => 1 }).enqueue('a', 'b', 'c');
  expect([queue.dequeue(), queue.dequeue(), queue.dequeue()]).toEqual(['a', 'b', 'c']);
});

it('is read in removal order, and loses nothing by it', () => {
  const queue = numbers([5, 1, 4, 2, 3]);
  expect([[...queue], queue.toArray(), queue.size]).toEqual([range(5, 1), range(5, 1), 5]);
});

it('asks once for a priority, with the value alone, and is not disturbed by a changed field', () => {
  const priority = jest.fn((task) => task.due);
  const tasks = [{ due: 1 }, { due: 2 }, { due: 3 }];
  const queue = new PriorityQueue({ priority }, tasks.slice(0, 2)).enqueue(tasks[2]);
  tasks[0].due = 9;
  expect([queue.frontPriority, ...queue.clone().drain()]).toEqual([1, ...tasks]);
  expect(priority.mock.calls).toEqual(tasks.map((task) => [task]));
  expect(priority.mock.contexts).toEqual(Array(3).fill(undefined));
});

it('stays in order after a value is removed from anywhere inside', () => {
  // The last of these belongs above the children of 50, so as a filler it must move up.
  const values = [0, 50, 1, 51, 52, 2, 3];
  for (const value of values) {
    const queue = numbers(values);
    queue.remove(value);
    expect([...queue.drain()]).toEqual(values.filter((n) => n !== value).sort((a, b) => a - b));
  }
});

describe('a bad priority', () => {
  it.each([
    [true, 'true'],
    [undefined, 'undefined'],
    [NaN, 'NaN'],
    ['1', "'1'"],
    [1n, '1n'],
    [new Date(0), 'an object'],
  ])('such as %p keeps that value out, and those before it in', (bad, shown) => {
    const queue = numbers([2]);
    const message = `priority() must return a number other than NaN, but returned ${shown}.`;
    expect(() => queue.enqueue(3, bad as never, 4)).toThrow(message);
    expect(() => queue.enqueueAll([1, bad as never, 4])).toThrow(TypeError);
    expect(() => numbers([bad as never])).toThrow(message);
    expect(queue.toArray()).toEqual([1, 2, 3]);
  });

  it('is no change for an iterator, nor is one that throws', () => {
    const queue = new PriorityQueue<number>({ priority: (n) => Number(BigInt(n)) }, [2, 1]);
    const iterator = queue.values();
    expect(() => queue.enqueue(0.5)).toThrow(RangeError);
    expect([...iterator]).toEqual([1, 2]);
  });
});

it.each([
  ['adds to it', (queue) => queue.enqueueAll(range(100, 10)), [1, 2, 3, ...range(100, 10)]],
  ['takes from it', (queue) => queue.dequeue(), [2, 3]],
  ['clears it', (queue) => queue.clear(), [2]],
  ['reads it', (queue) => expect([...queue]).toEqual([1, 3]), [1, 2, 3]],
])('stays sound when priority %s', (_what, use, expected) => {
  const queue = new PriorityQueue<number>({ priority: (n) => (n === 2 && use(queue), n) }, [3, 1]);
  expect([...queue.enqueue(2).drain()]).toEqual(expected);
});

it.each([
  [[], 'options first, such as { priority: (task) => task.due }, but got undefined'],
  [[[1, 2]], 'but got an array'],
  [[Math.abs], 'but got a function'],
  [[{}], 'a function that returns a number as priority, but got undefined'],
  [[{ priority: 'due' }], "but got 'due'"],
  [[{ priority: Math.abs }, 5], 'one iterable after its options, such as an array, but got 5'],
  [[{ priority: Math.abs }, [1], [2]], 'but got 2 arguments'],
])('refuses the arguments %j', (args, text) => {
  const construct = () => Reflect.construct(PriorityQueue, args);
  expect(construct).toThrow(TypeError);
  expect(construct).toThrow('new PriorityQueue() takes');
  expect(construct).toThrow(text);
});

it('reads its options once, and has no of()', () => {
  const options = { priority: (n) => n };
  const queue = new PriorityQueue(options, null);
  options.priority = (n) => -n;
  expect(queue.clone().enqueue(1, 2).front).toBe(1);
  expect(PriorityQueue).not.toHaveProperty('of');
});

describe('removing', () => {
  it.each([
    ['remove', 2, 9],
    ['removeWhere', (n) => n === 2, () => false],
  ])('by %s() is a change only if a value goes', (method, present, absent) => {
    const queue = numbers([1, 2, 3]);
    const iterator = queue.values();
    queue[method](absent);
    expect(iterator.next().value).toBe(1);
    queue[method](present);
    expect(() => iterator.next()).toThrow(/changed during iteration/);
  });

  it('keeps the order when a predicate throws, or changes the queue', () => {
    const queue = numbers(range(20).reverse());
    const accepted: number[] = [];
    expect(() =>
      queue.removeWhere((n) => (accepted.length < 5 ? accepted.push(n) : fail())),
    ).toThrow(RangeError);
    const rest = range(20).filter((n) => !accepted.includes(n));
    expect([queue.size, queue.toArray()]).toEqual([15, rest]);
    expect(() => queue.removeWhere(() => queue.enqueue(99))).toThrow(/changed during iteration/);
    expect(() => queue.removeWhere(5 as never)).toThrow(
      'removeWhere() takes a function, but got 5.',
    );
    expect(queue.toArray()).toEqual([...rest, 99]);
  });
});
