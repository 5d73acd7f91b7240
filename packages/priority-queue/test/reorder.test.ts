import { fail, range } from '@lifofifo/testing';
import { PriorityQueue } from '../src';

describe.each(['priority', 'compare'])('reorder() under %s', (option) => {
  /** `hooks.rank` runs at each call of the user's function, and may give its result. */
  function jobs(keys: number[]) {
    const hooks = { rank: (): unknown => undefined };
    const rank = (a, b = { key: 0 }) => hooks.rank() ?? a.key - b.key;
    const queue = new PriorityQueue({ [option]: rank });
    const entries = keys.map((key, id) => queue.enqueueEntry({ key, id }));
    const setKeys = (next) => next.forEach((key, id) => (entries[id].value.key = key));
    return { queue, entries, hooks, setKeys, order: () => queue.toArray().map(({ id }) => id) };
  }

  it('ranks every value afresh, with equals in their order of arrival', () => {
    const { queue, entries, setKeys, order } = jobs([5, 4, 3, 2, 1, 0]);
    queue.dequeue();
    setKeys([1, 2, 1, 0, 2]);
    expect(queue.reorder()).toBe(queue);
    expect(order()).toEqual([3, 0, 2, 1, 4]);
    expect(queue.frontPriority).toBe(option === 'priority' ? 0 : undefined);
    expect([queue.removeEntry(entries[2]), order()]).toEqual([true, [3, 0, 1, 4]]);
  });

  it('asks a number of times in proportion to the size', () => {
    const { queue, hooks, setKeys } = jobs(range(4096));
    setKeys(range(4096).reverse());
    hooks.rank = jest.fn();
    queue.reorder();
    expect(hooks.rank.mock.calls.length).toBeLessThanOrEqual(2 * 4096);
  });

  it.each([
    ['throws', () => fail(), RangeError],
    ['is refused', () => 'soon', TypeError],
  ])('leaves the queue as it was, whichever call %s', (_how, fail, error) => {
    for (let failing = 0; failing < 15; failing++) {
      const { queue, entries, hooks, setKeys, order } = jobs(range(15));
      const iterator = queue.values();
      let calls = 0;
      hooks.rank = () => (calls++ === failing ? fail() : undefined);
      setKeys(range(15).reverse());
      expect(() => queue.reorder()).toThrow(error);
      setKeys(range(15));
      expect(Array.from(iterator, ({ id }) => id)).toEqual(range(15));
      expect(entries.every((entry) => queue.hasEntry(entry))).toBe(true);
      setKeys(range(15).reverse());
      expect((queue.reorder(), order())).toEqual(range(15).reverse());
    }
  });

  it.each(['enqueue', 'dequeue', 'clear', 'reorder', 'removeEntry', 'updateEntry'])(
    'refuses %s from inside',
    (method) => {
      const { queue, entries, hooks, order } = jobs([1, 2, 3]);
      hooks.rank = () => queue[method](entries[0]);
      expect(() => queue.reorder()).toThrow(
        new TypeError(`${option}() must not change the queue that it is ordering.`),
      );
      hooks.rank = () => undefined;
      expect([order(), queue.dequeue()]).toEqual([[0, 1, 2], entries[0].value]);
    },
  );

  it('is a change for iterators, unless the queue is empty', () => {
    const [empty, single] = [jobs([]).queue, jobs([1]).queue];
    const iterators = [empty.values(), single.values()];
    for (const queue of [empty, single]) queue.reorder();
    expect(iterators[0].next().done).toBe(true);
    expect(() => iterators[1].next()).toThrow(/changed during iteration/);
  });
});

it('is needed: under compare, updating several changed entries one by one can give a wrong order', () => {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) % 100;
  const wrongOrders = (restore) =>
    range(300).filter(() => {
      const queue = new PriorityQueue({ compare: (a, b) => a.key - b.key });
      const entries = range(20).map(() => queue.enqueueEntry({ key: random() }));
      for (const { value } of entries) value.key = random();
      restore(queue, entries);
      const keys = Array.from(queue.drain(), ({ key }) => key);
      return keys.some((key, i) => key < keys[i - 1]);
    }).length;
  expect(
    wrongOrders((queue, all) => all.forEach((each) => queue.updateEntry(each))),
  ).toBeGreaterThan(0);
  expect(wrongOrders((queue) => queue.reorder())).toBe(0);
});

it('does not mislead a removeWhere whose predicate has tried it and failed', () => {
  let callsLeft = Infinity;
  const compare = (a, b) => (callsLeft-- > 0 ? (callsLeft < 9 ? b - a : a - b) : null);
  const queue = new PriorityQueue({ compare }, range(15));
  queue.removeWhere((n) => {
    if (n === 0) {
      callsLeft = 9;
      expect(() => queue.reorder()).toThrow(TypeError);
      callsLeft = Infinity;
    }
    return n > 6;
  });
  expect(queue.toArray()).toEqual(range(7));
});
