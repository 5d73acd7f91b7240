import fc from 'fast-check';
import { PriorityQueue } from '../src';

/** A value is a name. Its priority is dealt as it goes in, so equal values get different ones. */
interface Entry {
  value: unknown;
  priority: number;
}

const PRIORITIES = {
  few: fc.constantFrom(1, 2, 3),
  many: fc.double({ noNaN: true }),
  odd: fc.constantFrom(0, -0, Infinity, -Infinity, Number.MIN_VALUE),
};

const same = (a, b) => [a].includes(b);
const byPriority = (a: Entry, b: Entry) => +(a.priority > b.priority) - +(a.priority < b.priority);

it.each(Object.keys(PRIORITIES))('matches a stably sorted array, with %s priorities', (kind) => {
  const value = fc.oneof(fc.nat(30), fc.constantFrom(NaN, undefined, -0));
  const entries = fc.array(fc.record({ value, priority: PRIORITIES[kind] }), {
    maxLength: 40,
    size: 'max',
  });
  const method = fc.constantFrom(
    ...['enqueue', 'enqueueAll', 'dequeue', 'dequeue', 'drain', 'remove', 'removeWhere'],
    ...['clone', 'clear', 'iterate', 'read', 'search'],
  );
  const steps = fc.array(fc.tuple(method, entries, value, fc.nat(60)), {
    maxLength: 40,
    size: 'max',
  });

  const property = fc.property(entries, steps, (initial, steps) => {
    const dealt: number[] = [];
    let model: Entry[] = [];
    function deal(added: Entry[]) {
      dealt.push(...added.map(({ priority }) => priority));
      model = model.concat(added).sort(byPriority);
      return added.map(({ value }) => value);
    }
    const held = () => model.map(({ value }) => value);
    let queue = new PriorityQueue({ priority: () => dealt.shift()! }, deal(initial));

    // Each reads only what it must, since a read may tidy the heap and hide a fault.
    const actions = {
      enqueue: (added) =>
        expect(queue.enqueue(...deal(added.slice(0, added.length % 3)))).toBe(queue),
      enqueueAll: (added) => expect(queue.enqueueAll(deal(added))).toBe(queue),
      dequeue: () => expect(queue.dequeue()).toBe(model.shift()?.value),
      drain(_added, _value, n) {
        const drain = queue.drain();
        for (const { value } of model.splice(0, n)) expect(drain.next().value).toBe(value);
      },
      remove(_added, value) {
        const index = model.findIndex((entry) => same(entry.value, value));
        expect(queue.remove(value)).toBe(index >= 0);
        model = model.filter((_, i) => i !== index);
      },
      removeWhere(_added, _value, n) {
        const accept = (value) => value % (n % 5) === 0;
        expect(queue.removeWhere(accept)).toBe(held().filter(accept).length);
        model = model.filter(({ value }) => !accept(value));
      },
      clone: () => (queue = queue.clone()),
      clear: (_added, _value, n) => n < 9 && queue.clear() && (model = []),
      iterate() {
        const seen: unknown[] = [];
        queue.forEach((value) => seen.push(value));
        expect([seen, [...queue.values()]]).toEqual([held(), held()]);
      },
      read: (_added, _value, n) =>
        expect([queue.at(n - 30), queue.toArray(), queue.toJSON()]).toEqual([
          held().at(n - 30),
          held(),
          held(),
        ]),
      search: (_added, value) => expect(queue.includes(value)).toBe(held().includes(value)),
    };

    for (const [name, ...args] of steps) {
      actions[name](...args);
      const [{ value, priority } = {} as Entry] = model;
      expect([queue.size, queue.length, queue.isEmpty(), dealt]).toEqual([
        model.length,
        model.length,
        !model.length,
        [],
      ]);
      expect([queue.peek(), queue.front, queue.frontPriority]).toEqual([value, value, priority]);
    }
    expect([...queue.drain()]).toEqual(held());
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
