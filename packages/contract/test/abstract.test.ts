// The suite's own tests run it on these classes. Here is what it cannot see: refusals, and the primitives.
import { inspect } from 'node:util';
import { range } from '@lifofifo/testing';
import { minimalClasses } from '@lifofifo/testing/minimal.js';
import * as contract from '../src';

const { MinimalQueue, MinimalStack, MinimalDeque } = minimalClasses(contract);

/** Makes the primitives of a collection throw whenever `refuses(name, value)` says so. */
function refusing(collection, refuses) {
  for (const name of ['insert', 'insertFront', 'write'].filter((each) => each in collection)) {
    const original = collection[name].bind(collection);
    collection[name] = (...args) => {
      if (refuses(name, args.at(-1))) throw new RangeError('refused');
      return original(...args);
    };
  }
  return collection;
}

describe.each([
  [MinimalQueue, 'enqueue', 'dequeue', 'front'],
  [MinimalStack, 'push', 'pop', 'top'],
  [MinimalDeque, 'enqueue', 'dequeue', 'front'],
])('%p', (Class, add, remove, next) => {
  it('is loaded in removal order, from any iterable', () => {
    for (const values of [[1, 2], new Set([1, 2]), new Class([1, 2])]) {
      const collection = new Class(values);
      expect([collection[next], collection.at(-1), collection.at(2)]).toEqual([1, 2, undefined]);
      expect([collection.includes(2), collection.includes(3)]).toEqual([true, false]);
      expect([...collection.clone().drain(), collection.clear().size]).toEqual([1, 2, 0]);
    }
    expect([new Class(null).peek(), new Class()[remove]()]).toEqual([undefined, undefined]);
    expect(() => new Class(5)).toThrow('load() takes an iterable, such as an array, but got 5.');
  });

  it('adds one value, several, or a copy of itself', () => {
    const collection = new Class()[add](1)[add](1, 1);
    expect(collection[`${add}All`](collection).toArray()).toEqual(Array(6).fill(1));
    expect(() => collection[`${add}All`](5)).toThrow(`${add}All() takes an iterable, but got 5.`);
  });

  it("prints under the subclass's name, and has the iterator helpers", () => {
    expect(inspect(new Class([1, 2]))).toBe(`${Class.name}(2) [ 1, 2 ]`);
    const helpers = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    for (const iterator of [new Class().values(), new Class().drain()]) {
      expect(Object.prototype.isPrototypeOf.call(helpers, iterator)).toBe(true);
    }
  });

  it('keeps the values before a refused one, and does not count the refusal as a change', () => {
    const collection = refusing(new Class([1]), (_, value) => value === 'bad');
    expect(() => collection[add](1, 'bad', 2)).toThrow('refused');
    const iterator = collection.values();
    expect(() => collection[add]('bad')).toThrow('refused');
    expect([...iterator, iterator.next().done]).toEqual([1, 1, true]);
  });

  it("stops an iterator after a change, also one by the subclass's own method", () => {
    for (const change of [(each) => each[add](each[remove]()), (each) => each.items.pop()]) {
      const collection = new Class([1, 2]);
      const iterator = collection.values();
      change(collection);
      expect(() => iterator.next()).toThrow(/changed during iteration/);
    }
  });

  it('says to override clone() when a new collection is not empty', () => {
    class Seeded extends Class {
      constructor() {
        super([1]);
      }
    }
    expect(() => new Seeded().clone()).toThrow(
      new TypeError('clone() needs new Seeded() to be empty, but its size is 1. Override clone().'),
    );
  });
});

describe('scan()', () => {
  class Scanned extends MinimalDeque {
    open = 0;
    read = jest.fn((index) => this.items[index]);
    *scan() {
      this.open++;
      try {
        yield* this.items;
      } finally {
        this.open--;
      }
    }
  }

  it('takes the place of read() in iterating, searching and copying', () => {
    const deque = new Scanned(range(5));
    expect([[...deque], deque.toArray(), deque.clone().items]).toEqual(Array(3).fill(range(5)));
    expect([deque.indexOf(3), deque.slice(1, 3), deque.slice(3, 1)]).toEqual([3, [1, 2], []]);
    expect([[...deque.reversed()], deque.removeWhere((n) => n > 2)]).toEqual([[4, 3, 2, 1, 0], 2]);
    expect([deque.read.mock.calls, deque.open]).toEqual([[], 0]);
  });

  it('is closed by a loop that ends early or fails, and the iterator can go on after a break', () => {
    const deque = new Scanned(range(4));
    const iterator = deque.values();
    for (const value of iterator) if (value === 1) break;
    expect([deque.open, ...iterator]).toEqual([0, 2, 3]);
    expect(() => deque.forEach(() => deque.pushBack(9))).toThrow(TypeError);
    expect(deque.open).toBe(0);
  });

  it('lets reversed() see a value that set() has replaced', () => {
    const deque = new Scanned(range(3));
    const iterator = deque.reversed();
    iterator.next();
    expect([deque.set(0, 'new') && [...iterator]]).toEqual([[1, 'new']]);
  });
});

describe('an edit', () => {
  const edits = [
    ...['swap', 'reverse'].map((name) => [MinimalStack, name]),
    ...[0, 2].flatMap((n) => ['rotateLeft', 'rotateRight'].map((name) => [MinimalStack, name, n])),
    ...[2, -2].map((n) => [MinimalDeque, 'rotate', n]),
    [MinimalDeque, 'reverse'],
    [MinimalDeque, 'removeWhere', (n) => n % 2],
    ...[1, 4].flatMap((index) => [
      [MinimalDeque, 'remove', index],
      [MinimalDeque, 'removeAt', index],
      [MinimalDeque, 'splice', index, 0],
      [MinimalDeque, 'splice', index],
      [MinimalDeque, 'splice', index, 2, 'x'],
      [MinimalDeque, 'splice', index, 1, 'x'],
    ]),
  ];
  const growing = [
    [MinimalStack, 'duplicate'],
    ...['pushFront', 'pushBack'].map((name) => [MinimalDeque, name, 'x']),
    ...[1, 4].map((index) => [MinimalDeque, 'splice', index, 1, 'x', 'y', 'z']),
  ];

  it.each(edits.map((edit) => [edit]))('needs no room in a full collection: %p', (edit) => {
    const [Class, name, ...args] = edit;
    const full = refusing(
      new Class(range(6)),
      (primitive) => primitive !== 'write' && full.size === 6,
    );
    const roomy = new Class(range(6));
    for (const each of [full, roomy]) each[name](...args);
    expect(full.items).toEqual(roomy.items);
  });

  it.each([...edits, ...growing].map((edit) => [edit]))(
    'loses nothing when refused: %p',
    (edit) => {
      const [Class, name, ...args] = edit;
      for (let refusedCall = 0; ; refusedCall++) {
        let calls = 0;
        const collection = refusing(new Class(range(6)), () => calls++ === refusedCall);
        let error;
        try {
          collection[name](...args);
        } catch (thrown) {
          error = thrown;
        }
        expect(error?.message).toBe(calls > refusedCall ? 'refused' : undefined);
        // A deque's rotation may stop part of the way round.
        if (error) {
          expect(name === 'rotate' ? collection.items.sort() : collection.items).toEqual(range(6));
        } else break;
      }
    },
  );

  it('loses nothing from a deque that refuses everything', () => {
    for (const [, name, ...args] of [...edits, ...growing].filter(([C]) => C === MinimalDeque)) {
      const deque = refusing(new MinimalDeque(range(6)), () => true);
      const accepting = new MinimalDeque(range(6));
      const result = accepting[name](...args);
      let outcome;
      try {
        outcome = deque[name](...args);
      } catch (error) {
        outcome = error;
      }
      // An edit that stores no value has nothing to refuse, and must be done in full.
      expect([outcome, deque.items]).toEqual(
        outcome instanceof Error
          ? [new RangeError('refused'), range(6)]
          : [result, accepting.items],
      );
    }
  });

  it('hands over the values that a stack will not take back', () => {
    const stack = refusing(new MinimalStack([1, 2, 3]), () => true);
    expect(() => stack.swap()).toThrow(
      expect.objectContaining({ values: [1, 2], cause: new RangeError('refused') }),
    );
    expect(stack.items).toEqual([3]);
  });

  it('does nothing where there is nothing to do', () => {
    const [stack, deque] = [new MinimalStack(), new MinimalDeque()];
    stack.duplicate().swap().reverse();
    const results = [deque.reverse().back, deque.popFront(), deque.popBack(), deque.removeAt(0)];
    expect([stack.size, deque.remove(1), deque.slice(), ...results]).toEqual([
      0,
      false,
      [],
      ...Array(4),
    ]);
    expect([deque.pushFront(1).popBack(), deque.size]).toEqual([1, 0]);
    expect(() => deque.set(0, 1)).toThrow('set() takes an index within a size of 0, but got 0.');
    expect(range(3).map((n) => new MinimalDeque([1, 2]).slice(-n))).toEqual([[1, 2], [2], [1, 2]]);
  });
});

describe('in plain JavaScript', () => {
  const uses = {
    size: (each) => each.peek(),
    insert: (each) => (each.push ?? each.enqueue).call(each, 1),
    extract: (each) => each.drain().next(),
    read: (each) => each.peek(),
    insertFront: (each) => each.pushFront(1),
    extractBack: (each) => each.popBack(),
    write: (each) => each.set(0, 1),
  };

  it.each([
    ['AbstractQueue', 4],
    ['AbstractStack', 4],
    ['AbstractDeque', 7],
  ])('a missing primitive of %s is named', (name, count) => {
    class Mine extends contract[name] {}
    for (const [primitive, use] of Object.entries(uses).slice(0, count)) {
      const collection = primitive === 'size' ? new Mine() : Object.assign(new Mine(), { size: 1 });
      expect(() => use(collection)).toThrow(
        new TypeError(`Mine must define ${primitive}, as a subclass of ${name}.`),
      );
    }
  });

  it('names a class that has no name', () => {
    expect(() => new (class extends (contract.AbstractQueue as never) {})().size).toThrow(
      /^A class must/,
    );
  });
});
