// The base classes on storage that fails, in any primitive, or is wrong.
import { fail, range, thrownBy } from '@lifofifo/testing';
import { minimalClasses } from '@lifofifo/testing/minimal.js';
import * as contract from '../src';

const { MinimalQueue, MinimalStack, MinimalDeque } = minimalClasses(contract);
const DISK = new Error('disk');
const VALUES = range(7);

/** A collection of VALUES. Each call of a primitive, and each step of a scan, throws if `fails(number)`. */
function failing(Class, scans: boolean, fails: (call: number) => boolean) {
  const collection = new Class(VALUES);
  const { items } = collection;
  const storage = Object.assign(new Class(), { items });
  let calls = 0;
  const call = () => fails(calls++) && fail(DISK);
  for (const name of ['insert', 'insertFront', 'extract', 'extractBack', 'read', 'write']) {
    collection[name] = (...args) => (call(), storage[name](...args));
  }
  Object.defineProperty(collection, 'size', { get: () => (call(), items.length) });
  if (scans) {
    collection.scan = () => {
      const source = (call(), items.values());
      return { next: () => (call(), source.next()), return: () => (call(), { done: true }) };
    };
  }
  return { collection, items, calls: () => calls };
}

type Call = [member: string, ...args: unknown[]];

// prettier-ignore
const SHARED: Call[] = [
  ['length'], ['isEmpty'], ['peek'], ['at', -2], ['includes', 3], ['forEach', Boolean], ['values'],
  ['toArray'], ['toJSON'], ['clone'], ['clear'], ['drain'],
];
const QUEUE: Call[] = [...SHARED, ['front'], ['enqueue', 7], ['enqueueAll', [7, 8]], ['dequeue']];
// prettier-ignore
const STACK: Call[] = [
  ...SHARED, ['top'], ['push', 7], ['pushAll', [7, 8]], ['pop'], ['duplicate'], ['swap'], ['reverse'],
  ['rotateLeft', 2], ['rotateRight', 2],
];
// prettier-ignore
const DEQUE: Call[] = [
  ...QUEUE, ['back'], ['pushFront', 7], ['pushBack', 7], ['popFront'], ['popBack'], ['set', 2, 7],
  ['indexOf', 3], ['slice', 1, -1], ['reversed'], ['reverse'], ['rotate', 2], ['rotate', -2],
  ['removeWhere', (n) => n % 2],
  ...[0, 1, 4, 6].flatMap((index): Call[] => [
    ['remove', index], ['removeAt', index], ['splice', index], ['splice', index, 2], ['splice', index, 2, 7],
    ['splice', index, 1, 7], ['splice', index, 0, 7], ['splice', index, 1, 7, 8, 9],
  ]),
];

function perform(collection, [member, ...args]: Call) {
  const found = collection[member];
  const result = typeof found === 'function' ? found.apply(collection, args) : found;
  if (member === 'drain') return result.next();
  if (result instanceof collection.constructor) return result.items;
  return result?.next ? [...result] : result;
}

/** What a member that works a value at a time may leave, when it stops part way. */
const PROGRESS = {
  clear: VALUES.map((start) => VALUES.slice(start)),
  enqueueAll: [VALUES, [...VALUES, 7]],
  pushAll: [VALUES, [7, ...VALUES]],
  rotate: [0, 1, -1].map((n) => VALUES.slice(n).concat(VALUES.slice(0, n))),
};

describe.each([
  [MinimalQueue, QUEUE],
  [MinimalStack, STACK],
  [MinimalDeque, DEQUE],
])('%p', (Class, members) => {
  it('has every public member in this test', () => {
    const tested = members.map(([member]) => member);
    const names: string[] = [];
    for (
      let at = Object.getPrototypeOf(Object.getPrototypeOf(Class.prototype));
      at !== Object.prototype;
      at = Object.getPrototypeOf(at)
    ) {
      names.push(...Object.getOwnPropertyNames(at));
    }
    const notCalled = /^(constructor|size|load|insert|extract|read|scan|write)/;
    expect(names.filter((name) => !notCalled.test(name) && !tested.includes(name))).toEqual([]);
  });

  describe.each([false, true])('with scan(): %s', (scans) => {
    const cases = members.map((call) => {
      const sound = failing(Class, scans, () => false);
      const result = perform(sound.collection, call);
      return { call, count: sound.calls(), result, left: sound.items };
    });

    it.each(cases)(
      'keeps its values when any one primitive call of $call throws',
      ({ call, count, result, left }) => {
        expect(count).toBeGreaterThan(0);
        for (const failure of range(count)) {
          const { collection, items } = failing(Class, scans, (n) => n === failure);
          expect(() => perform(collection, call)).toThrow(DISK);
          expect(PROGRESS[call[0]] ?? [VALUES]).toContainEqual(items);
          if (!(call[0] in PROGRESS)) {
            expect([perform(collection, call), items]).toEqual([result, left]);
          }
        }
      },
    );

    it.each(cases.filter(({ call }) => call[0] !== 'clear'))(
      'loses no value when restoring fails too, in $call',
      ({ call, count }) => {
        for (const first of range(count)) {
          for (const gap of range(12, 1)) {
            const { collection, items } = failing(
              Class,
              scans,
              (n) => n === first || n === first + gap,
            );
            let error;
            try {
              perform(collection, call);
            } catch (thrown) {
              error = thrown;
            }
            const known = [...items, ...(error.values ?? [])];
            expect([error.cause ?? error, VALUES.filter((n) => !known.includes(n))]).toEqual([
              DISK,
              [],
            ]);
          }
        }
      },
    );

    it.each(['values', 'reversed'].filter((name) => name in Class.prototype))(
      'lets %s() try the same value again',
      (member) => {
        for (const failure of range(20, 1)) {
          const iterator = failing(Class, scans, (n) => n === failure).collection[member]();
          const seen: number[] = [];
          const resume = () => {
            for (const value of iterator) seen.push(value);
          };
          try {
            resume();
          } catch {
            resume();
          }
          expect(member === 'values' ? seen : seen.reverse()).toEqual(VALUES);
        }
      },
    );
  });

  it('names a scan() that ends early, in every reader', () => {
    const collection = Object.assign(new Class(VALUES), { scan: () => [0, 1].values() });
    const readers = /^(includes|forEach|values|to|clone|indexOf|slice|reversed|removeWhere)/;
    for (const call of members.filter(([member]) => readers.test(member) && member !== 'top')) {
      expect(() => perform(collection, call)).toThrow(
        new TypeError('scan() ended after 2 values, but the size is 7.'),
      );
    }
  });

  it('ends clear() though extract removes nothing', () => {
    const extract = jest.fn();
    Object.assign(new Class(VALUES), { extract }).clear();
    expect(extract).toHaveBeenCalledTimes(VALUES.length);
  });
});

it('gives every value of a linked stack, though a swap() in the loop is undone', () => {
  class Linked extends contract.AbstractStack<number> {
    size = 0;
    head;
    refusals = 0;
    insert(value) {
      if (this.refusals-- > 0) throw DISK;
      this.head = { value, next: this.head };
      this.size++;
    }
    extract() {
      const node = this.head;
      [this.head, node.next] = [node.next, undefined];
      this.size--;
      return node.value;
    }
    read = fail;
    *scan() {
      for (let node = this.head; node; node = node.next) yield node.value;
    }
  }
  const stack = new Linked().push(3, 2, 1);
  const seen: number[] = [];
  stack.forEach((value) => {
    seen.push(value);
    stack.refusals = 1;
    expect(() => stack.swap()).toThrow(DISK);
  });
  expect(seen).toEqual([1, 2, 3]);
});

it('says only what is true when an undo fails', () => {
  const deque = new MinimalDeque(['a', 'b', 'c']);
  let writes = 0;
  deque.write = (index, value) => (writes++ > 1 ? fail(DISK) : (deque.items[index] = value));
  const error = thrownBy(() => deque.reverse());
  expect([deque.items, error.values, error.cause]).toEqual([['c', 'b', 'c'], ['a', 'b'], DISK]);
  expect(error.message).toMatch(/"values" may be missing .* others may be held twice/);
});

describe('removeWhere()', () => {
  it('throws a TypeError if its predicate calls an overridden clear()', () => {
    const deque = new MinimalDeque(VALUES);
    expect(() => deque.removeWhere(() => deque.items.splice(0))).toThrow(/changed during/);
  });

  it('removes what a predicate accepted before it threw, but nothing after a change', () => {
    const deque = new MinimalDeque(range(4));
    expect(() => deque.removeWhere(fail)).toThrow();
    expect(() => deque.removeWhere((n) => n < 1 || fail(DISK))).toThrow(DISK);
    expect(() => deque.removeWhere((n) => n < 2 || (deque.items.pop(), fail(DISK)))).toThrow(DISK);
    expect(deque.items).toEqual([1, 2]);
  });
});
