import { inspect } from 'node:util';
import { range } from '@lifofifo/testing';
import { PriorityQueue } from '../src';
import { Handles } from '../src/handles';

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

  it('cancel the very one, when the same object is queued twice', () => {
    const [twice, other] = [{ due: 1 }, { due: 1, other: true }];
    const queue = new PriorityQueue<Timer>(options);
    const [first, , second] = [twice, other, twice].map((timer) => queue.enqueueEntry(timer));
    expect([queue.removeEntry(second), queue.hasEntry(first)]).toEqual([true, true]);
    expect([...queue.drain()]).toEqual([twice, other]);
  });

  it('do nothing once fired, though another has taken their storage', () => {
    const {
      queue,
      entries: [fired],
    } = timers(1);
    queue.dequeue();
    const next = queue.enqueueEntry(fired.value);
    const iterator = queue.values();
    expect([queue.hasEntry(fired), queue.removeEntry(fired), queue.updateEntry(fired)]).toEqual([
      false,
      false,
      false,
    ]);
    expect([queue.hasEntry(next), [...iterator], fired.value]).toEqual([
      true,
      [{ due: 1 }],
      { due: 1 },
    ]);
  });

  it('move down and up, behind their new equals', () => {
    const { queue, entries, order } = timers(1, 2, 3, 4);
    const move = (index, due) => (
      (entries[index].value.due = due),
      queue.updateEntry(entries[index]),
      order()
    );
    expect([move(3, 1), move(0, 3), move(2, 3)]).toEqual([
      [0, 3, 1, 2],
      [3, 1, 2, 0],
      [3, 1, 0, 2],
    ]);
  });

  it('keep their place if ranking throws', () => {
    const { queue, entries, order } = timers(1, 1, 1);
    entries[1].value.due = 0.5;
    expect(() => queue.updateEntry(entries[1])).toThrow(RangeError);
    entries[1].value.due = 1;
    expect(order()).toEqual([0, 1, 2]);
  });

  it("are not another queue's, nor a clone's", () => {
    const {
      queue,
      entries: [entry],
    } = timers(1);
    for (const other of [timers(1).queue, queue.clone(), timers().queue]) {
      const { size } = other;
      expect([
        other.hasEntry(entry),
        other.removeEntry(entry),
        other.updateEntry(entry),
        other.size,
      ]).toEqual([false, false, false, size]);
    }
    expect(queue.hasEntry(entry)).toBe(true);
  });

  it('refuse what is no entry', () => {
    const {
      queue,
      entries: [entry],
    } = timers(1);
    for (const other of [
      undefined,
      null,
      5,
      entry.value,
      { value: entry.value },
      Object.create(entry),
    ]) {
      expect(queue.hasEntry(other)).toBe(false);
      for (const method of ['removeEntry', 'updateEntry']) {
        expect(() => queue[method](other)).toThrow(TypeError);
        expect(() => queue[method](other)).toThrow(
          `${method}() takes an entry that enqueueEntry() returned, but got`,
        );
      }
    }
    expect(queue.size).toBe(1);
  });

  it('have a read-only value, show no storage, and work when frozen', () => {
    const { queue, entries } = timers(3, 2, 1);
    entries.forEach(Object.freeze);
    expect(() => Object.assign(entries[0], { value: 0 })).toThrow(TypeError);
    expect([String(entries[0]), Reflect.ownKeys(entries[0])]).toEqual([
      '[object PriorityEntry]',
      [],
    ]);
    expect(inspect(entries[0])).not.toContain('index');
    queue.dequeue();
    expect(entries.map((entry) => queue.removeEntry(entry))).toEqual([true, true, false]);
  });

  it.each(['enqueueEntry', 'removeEntry', 'updateEntry'])('count %s as a change', (method) => {
    const {
      queue,
      entries: [entry],
    } = timers(1);
    const iterator = queue.values();
    queue[method](method === 'enqueueEntry' ? entry.value : entry);
    expect(() => iterator.next()).toThrow(/changed during iteration/);
  });

  it.each(['removeEntry', 'remove'])(
    'take a few moves for each %s, however many are queued',
    (method) => {
      const { prototype } = Handles;
      const { set } = prototype;
      const [few, many] = [2000, 20_000].map((size) => {
        const { queue, entries } = timers(...range(size).map((n) => (n * 7919) % size));
        const doomed = entries.filter((_, i) => i % 10 > 0);
        let moves = 0;
        try {
          // Every row here has a handles, so this counts the rows that move.
          prototype.set = function (this: unknown, ...args) {
            if (args[1]) moves++;
            set.apply(this, args);
          };
          for (const entry of doomed) queue[method](method === 'remove' ? entry.value : entry);
        } finally {
          prototype.set = set;
        }
        expect(queue.size).toBe(size / 10);
        return moves / doomed.length;
      });
      expect(few).toBeGreaterThan(0.9);
      expect(many).toBeLessThan(Math.min(1.5 * few, Math.log2(20_000)));
    },
  );
});

it('does not update an entry that priority itself has removed', () => {
  const queue = new PriorityQueue<number>({ priority: (n) => (queue.clear(), n) });
  expect([queue.updateEntry(queue.enqueueEntry(1)), queue.size]).toEqual([false, 0]);
});

it('prints an entry with its value, one that holds that entry too', () => {
  const queue = new PriorityQueue({ priority: () => 0 });
  expect(inspect(queue.enqueueEntry(5))).toBe('Object [PriorityEntry] { value: 5 }');
  const timer = {};
  timer.entry = queue.enqueueEntry(timer);
  expect(inspect(timer.entry, { depth: null })).toContain('[Circular');
  expect(inspect(Object.create(timer.entry))).toBe('Object [PriorityEntry] {}');
});
