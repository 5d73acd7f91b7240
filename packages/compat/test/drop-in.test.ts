import { inspect } from 'node:util';
import { describePrinting, range } from '@lifofifo/testing';
import * as arrayLike from '../src/array-like';
import { LinkedList } from '../src/linked-list-typescript';
import { Queue } from '../src/queue-typescript';
import * as shtack from '../src/shtack';
import { Stack } from '../src/stack-typescript';

// Each row: the class, its printed name, how to add a value, and its order after adding 1, 2, 3.
describe.each([
  [LinkedList, 'LinkedList', 'append', [1, 2, 3]],
  [Stack, 'Stack', 'push', [3, 2, 1]],
  [Queue, 'Queue', 'enqueue', [1, 2, 3]],
  [shtack.Stack, 'Stack', 'push', [3, 2, 1]],
  [arrayLike.Stack, 'Stack', 'push', [1, 2, 3]],
  [arrayLike.Queue, 'Queue', 'push', [1, 2, 3]],
])('drop-in class %#', (Class, name, add, order) => {
  function filled(Sub = Class) {
    const collection = Reflect.construct(Sub, []);
    for (const value of [1, 2, 3]) collection[add](value);
    return collection;
  }

  describePrinting(name, Class, (values, Sub) => {
    const collection = new Sub();
    for (const value of order[0] === 1 ? values : values.reverse()) collection[add](value);
    return collection;
  });

  it('shows its values in console.log and JSON.stringify', () => {
    expect(inspect(filled())).toBe(`${name}(3) ${inspect(order)}`);
    expect(JSON.stringify(filled())).toBe(JSON.stringify(order));
  });

  it('visits values added during a loop if they go to the far end', () => {
    const collection = filled();
    const seen: unknown[] = [];
    for (const value of collection) if (seen.push(value) === 3) collection[add](4);
    expect(seen).toEqual(order[0] === 1 ? [...order, 4] : order);
  });

  it("does not collide with a subclass's members", () => {
    class Mine extends (Class as typeof LinkedList) {
      list = 'list';
      items = 'items';
      clear = () => 'clear';
      values = () => 'values';
    }
    const mine = filled(Mine);
    expect([[...mine], mine.list, mine.items, mine.clear()]).toEqual([
      order,
      'list',
      'items',
      'clear',
    ]);
  });
});

it('takes one value in push and enqueue, so that they can be given to forEach', () => {
  const [stack, queue] = [new Stack(), new Queue()];
  [1, 1].forEach(stack.push, stack);
  [1, 1].forEach(queue.enqueue, queue);
  expect([...stack, ...queue]).toEqual([1, 1, 1, 1]);
});

it("reads through a subclass's iterator(), and asks its isDuplicate()", () => {
  class Tenfold extends Queue<number> {
    override *iterator() {
      for (const value of super.iterator()) yield value * 10;
    }
  }
  const tenfold = new Tenfold(1, 2);
  expect([tenfold.toArray(), tenfold.first(1), tenfold.append(10, true)]).toEqual([
    [10, 20],
    [10],
    false,
  ]);

  class Fussy extends Queue<number> {
    override isDuplicate = (value) => value > 1;
  }
  const fussy = new Fussy(1);
  expect([
    fussy.append(2, true),
    fussy.prepend(2, true),
    fussy.insert(2, 1, true),
    fussy.append(1, true),
  ]).toEqual([false, false, false, true]);
});

describe.each([LinkedList, Queue, Stack])('drop-in list %#', (Class) => {
  it.each(['append', 'prepend', 'insert'])(
    'stops at the match as %s() checks for a duplicate',
    (method) => {
      const list = new Class(NaN, ...range(1000));
      let reads = 0;
      for (let item = list._head; item; item = item.next) {
        const { value } = item;
        Object.defineProperty(item, 'value', { get: () => (reads++, value) });
      }
      const add = (value) =>
        method === 'insert' ? list.insert(value, 5, true) : list[method](value, true);
      expect([add(NaN), add(1), reads]).toEqual([false, false, 1 + 3]);
    },
  );

  it.each([Symbol.iterator, 'iterator'])(
    'lets a subclass build %p on toArray() or first()',
    (key) => {
      for (const read of [(list) => list.toArray(), (list) => list.first(list.length)]) {
        class Backwards extends Class<number> {
          *[key]() {
            yield* read(this).reverse();
          }
        }
        const list = new Backwards(1, 2, 3);
        expect([[...list], JSON.stringify(list), read(list)]).toEqual([
          [3, 2, 1],
          '[3,2,1]',
          [1, 2, 3],
        ]);
        expect([list.append(2, true), list.append(4, true), [...list]]).toEqual([
          false,
          true,
          [4, 3, 2, 1],
        ]);
      }
    },
  );

  it("checks for a duplicate in a subclass's toArray(), and recovers from an override that throws", () => {
    class Odd extends Class<number> {
      override toArray = () => super.toArray().filter((n) => n % 2);
      override *iterator() {
        for (const value of super.iterator()) yield Number(BigInt(value)) + 2;
      }
    }
    const list = new Odd(0.5, 1, 2);
    expect(() => list.toArray()).toThrow(RangeError);
    list.removeHead();
    expect([list.append(3, true), list.append(4, true)]).toEqual([false, true]);
  });
});

it('lets a subclass of shtack build forEach on toArray(), or toArray() on its forEach', () => {
  class Backwards extends shtack.Stack<number> {
    override forEach(callback) {
      this.toArray()
        .reverse()
        .forEach((value) => callback(value));
      return this;
    }
  }
  const stack = new Backwards().push(1).push(2);
  const seen: number[] = [];
  stack.forEach((value) => seen.push(value));
  expect([seen, stack.toArray()]).toEqual([
    [1, 2],
    [2, 1],
  ]);

  class Tenfold extends shtack.Stack<number> {
    override forEach = (callback) => super.forEach((value) => callback(value * 10));
  }
  expect(new Tenfold().push(1).toArray()).toEqual([10]);
});

it.each(['linked-list-typescript', 'queue-typescript', 'stack-typescript', 'shtack'])(
  'gives the exports of %s as a default export too',
  async (subpath) => {
    const { default: whole, ...named } = await import(`../src/${subpath}`);
    expect(whole).toEqual(named);
  },
);

it.each([0, 1, 5])(
  'gives the linked values, when a subclass has set its length to %i',
  (length) => {
    expect(Object.assign(new LinkedList(1, 2), { _length: length }).toArray()).toStrictEqual([
      1, 2,
    ]);
  },
);
