// Entries and plain values together, against a stably sorted array.
import fc from 'fast-check';
import { fail } from '@lifofifo/testing';
import { PriorityQueue } from '../src';

const STEPS = [
  'enqueue',
  'enqueueEntry',
  'enqueueEntry',
  'dequeue',
  'removeEntry',
  'updateEntry',
  'updateEntry',
  'remove',
  'removeWhere',
  'reorder',
  'read',
  'rare',
];
const step = fc.tuple(fc.constantFrom(...STEPS), fc.nat(7), fc.nat(999));
const scripts = (longest: number) =>
  fc.tuple(
    fc.array(fc.nat(7), { maxLength: longest, size: 'max' }),
    fc.array(step, { maxLength: longest, size: 'max' }),
  );

const byKey = (a, b) => a.key - b.key;
const FAILURE = new Error('compare failed');

/** Plays a script, during which the comparator fails on one call. Returns how many calls there were. */
function play(option: string, [initial, steps], failingCall = -1): number {
  let [calls, ids, armed] = [0, 0, false];
  function compare(a, b) {
    if (armed && calls++ === failingCall) throw FAILURE;
    return byKey(a, b);
  }
  const job = (key) => ({ key, sequence: ids, id: ids++ });
  let model = initial.map(job);
  let queue = new PriorityQueue(
    option === 'compare' ? { compare } : { priority: ({ key }) => key },
    model,
  );
  model.sort(byKey);
  const entries: { value }[] = [];
  let current = new Set();
  const isIn = (entry) => current.has(entry) && model.includes(entry.value);
  const place = (value) => {
    value.sequence = ids++;
    model = [...model.filter((other) => other !== value), value].sort(byKey);
  };
  const drop = (value) => (model = model.filter((other) => other !== value));

  // Each changes the model only after the queue, so a step that throws leaves it as it was.
  const actions = {
    enqueue(key) {
      const value = job(key);
      queue.enqueue(value);
      place(value);
    },
    enqueueEntry(key) {
      const entry = queue.enqueueEntry(job(key));
      entries.push(entry);
      current.add(entry);
      place(entry.value);
    },
    dequeue: () => expect(queue.dequeue()).toBe(model.shift()),
    removeEntry(_key, _n, entry) {
      expect(queue.removeEntry(entry)).toBe(isIn(entry));
      if (isIn(entry)) drop(entry.value);
    },
    updateEntry(key, _n, entry) {
      if (!isIn(entry)) return expect(queue.updateEntry(entry)).toBe(false);
      const old = entry.value.key;
      entry.value.key = key;
      try {
        expect(queue.updateEntry(entry)).toBe(true);
      } catch (error) {
        entry.value.key = old;
        throw error;
      }
      place(entry.value);
    },
    remove(_key, n) {
      const value = model[n % model.length];
      expect(queue.remove(value)).toBe(model.length > 0);
      drop(value);
    },
    removeWhere(key) {
      const kept = model.filter(({ id }) => id % 8 !== key);
      expect(queue.removeWhere(({ id }) => id % 8 === key)).toBe(model.length - kept.length);
      model = kept;
    },
    reorder(key, n) {
      const oldKeys = model.map((value) => value.key);
      for (const value of model) if ((value.id + n) % 3 === 0) value.key = (value.key + key) % 8;
      try {
        queue.reorder();
      } catch (error) {
        model.forEach((value, i) => (value.key = oldKeys[i]));
        throw error;
      }
      model.sort((a, b) => byKey(a, b) || a.sequence - b.sequence);
    },
    read: (_key, n) => expect([queue.at(n % 9), [...queue]]).toEqual([model.at(n % 9), model]),
    rare(key) {
      if (key > 1) return;
      current = new Set();
      if (key === 0) queue = queue.clone();
      else model = queue.clear().toArray();
    },
  };

  for (const [name, key, n] of steps) {
    if (/^(remove|update)Entry/.test(name) && entries.length === 0) continue;
    armed = true;
    try {
      actions[name](key, n, entries[n % entries.length]);
    } catch (error) {
      if (error !== FAILURE) throw error;
    }
    armed = false;
    const wrong = entries.filter((entry) => queue.hasEntry(entry) !== isIn(entry));
    if (wrong.length > 0 || queue.size !== model.length || queue.peek() !== model[0]) {
      throw new Error(`The queue differs from the model after ${name}.`);
    }
  }
  expect([...queue.drain()].map(({ id }) => id).join()).toBe(model.map(({ id }) => id).join());
  return calls;
}

it.each(['priority', 'compare'])('matches the model under %s', (option) => {
  fc.assert(
    fc.property(scripts(250), (script) => void play(option, script)),
    { seed: 1, numRuns: 100 },
  );
});

it('loses and doubles nothing, whichever call of compare throws', () => {
  let failures = 0;
  const property = fc.property(scripts(30), (script) => {
    const calls = play('compare', script);
    for (let call = 0; call < calls; call++) play('compare', script, call);
    failures += calls;
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
  expect(failures).toBeGreaterThan(1000);
});

it('goes on with an iterator after compare has thrown in one of its steps', () => {
  for (let failingCall = 0; failingCall < 10; failingCall++) {
    let calls = NaN;
    const compare = (a, b) => (calls++ === failingCall ? fail() : a - b);
    const iterator = new PriorityQueue<number>({ compare }, [8, 3, 5, 1, 7, 2, 6, 4, 0]).values();
    const seen: number[] = [];
    calls = 0;
    expect(() => {
      for (const value of iterator) seen.push(value);
    }).toThrow(RangeError);
    expect([...seen, ...iterator]).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  }
});
