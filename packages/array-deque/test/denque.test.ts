// The table in docs/migrating.md, run against denque itself.
import Denque from 'denque';
import fc from 'fast-check';
import { ArrayDeque } from '../src';

/** Each of denque's members, written for ours as the table has it. */
const mapping = {
  push: (d, v) => d.pushBack(v).size,
  unshift: (d, v) => d.pushFront(v).size,
  shift: (d) => d.popFront(),
  pop: (d) => d.popBack(),
  peek: (d) => d.front,
  peekFront: (d) => d.front,
  peekBack: (d) => d.back,
  peekAt: (d, i) => d.at(i),
  get: (d, i) => d.at(i),
  removeOne: (d, i) => d.removeAt(i),
  remove: (d, i, count) => d.splice(i, count),
  splice: (d, i, count, ...values) => d.splice(i, count, ...values),
  size: (d) => d.size,
  isEmpty: (d) => d.isEmpty(),
  toArray: (d) => d.toArray(),
  clear: (d) => void d.clear(),
};

it('has an equivalent for every public member', () => {
  const members = Object.keys(Denque.prototype).filter((name) => !name.startsWith('_'));
  expect(Object.keys(mapping).sort()).toEqual(members.sort());
});

it('matches denque, call for call', () => {
  const method = fc.constantFrom(...Object.keys(mapping), 'push', 'push', 'unshift', 'unshift');
  const call = fc.tuple(
    method,
    fc.integer({ min: -9, max: 9 }),
    fc.nat(99),
    fc.array(fc.nat(), { maxLength: 3 }),
  );
  const calls = fc.array(call, { maxLength: 80, size: 'max' });
  const property = fc.property(fc.array(fc.nat()), calls, (initial, calls) => {
    const ours = new ArrayDeque(initial);
    let theirs = new Denque(initial);
    for (const [name, n, pick, values] of calls) {
      let args = [n];
      if (name === 'remove' || name === 'splice') {
        // The two agree on a range inside the deque. The differences outside it are below.
        if (ours.size === 0) continue;
        const index = Math.abs(n) % ours.size;
        args = [index, 1 + (pick % (ours.size - index)), ...values];
      } else if (name === 'removeOne' && n < 0) {
        args = [n + ours.size < 0 ? 99 : n + ours.size];
      }
      expect(mapping[name](ours, ...args)).toEqual(theirs[name](...args));
      expect([ours.length, ours.toArray()]).toEqual([theirs.length, theirs.toArray()]);
      // denque's remove can go wrong once its ring has wrapped, so each call starts on a fresh one.
      theirs = new Denque(theirs.toArray());
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it.each([
  ['get', [1.5], undefined, 'b'],
  ['remove', [3, 1], undefined, []],
  ['remove', [-4, 1], undefined, ['a']],
  ['remove', [1], ['b'], ['b', 'c']],
  ['splice', [-4, 1], ['c'], ['a']],
  ['splice', [1], ['b'], ['b', 'c']],
  ['splice', [1, 0], undefined, []],
  ['push', [], 3, 4],
])('differs on %s with %j', (name, args, theirs, ours) => {
  const values = ['a', 'b', 'c'];
  const method = { get: 'at', remove: 'splice', splice: 'splice' }[name];
  const deque = new ArrayDeque(values);
  expect(new Denque(values)[name](...args)).toEqual(theirs);
  expect(method ? deque[method](...args) : mapping[name](deque)).toEqual(ours);
});

it('inserts before the front, where denque throws', () => {
  expect(() => new Denque([1, 2]).splice(-3, 0, 9)).toThrow('Invalid array length');
  const ours = ArrayDeque.of(1, 2);
  expect([ours.splice(-3, 0, 9), ours.toArray()]).toEqual([[], [9, 1, 2]]);
});

it('inserts past the end, where denque inserts nothing', () => {
  const theirs = new Denque([1, 2]);
  const ours = ArrayDeque.of(1, 2);
  for (const deque of [theirs, ours]) deque.splice(3, 0, 9);
  expect([theirs.toArray(), ours.toArray()]).toEqual([
    [1, 2],
    [1, 2, 9],
  ]);
});

it.each([undefined, NaN, 0.5])('takes %p for the index 0, where denque does nothing', (index) => {
  const theirs = new Denque([1, 2]);
  const ours = ArrayDeque.of(1, 2);
  for (const method of ['splice', 'remove', 'get']) {
    expect(theirs[method](index, 1)).toBeUndefined();
  }
  expect([ours.at(index!), ours.splice(index!, 1)]).toEqual([1, [1]]);
  expect([theirs.toArray(), ours.toArray()]).toEqual([[1, 2], [2]]);
});

it.each([0.5, '1', undefined])('refuses the index %p, which removeOne ignores', (index) => {
  const theirs = new Denque([1, 2]);
  expect([theirs.removeOne(index as never), theirs.toArray()]).toEqual([undefined, [1, 2]]);
  expect(() => ArrayDeque.of(1, 2).removeAt(index as never)).toThrow(RangeError);
});

it.each([-1, -2, -3, -4, -5, -6, -7])('removes at %i, where removeOne corrupts denque', (index) => {
  const values = [1, 2, 3, 4, 5, 6, 7, 8];
  const [theirs, ours] = [new Denque(values), new ArrayDeque(values)];
  theirs.removeOne(index);
  expect(ours.removeAt(index)).toBe(values.splice(index, 1)[0]);
  expect(ours.toArray()).toEqual(values);
  expect(theirs.toArray()).not.toEqual(values);
});
