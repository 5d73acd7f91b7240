import { inspect } from 'node:util';
import { describePrinting } from '@lifofifo/testing';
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
])('dialect %#', (Class, name, add, order) => {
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

it.each(['linked-list-typescript', 'queue-typescript', 'stack-typescript', 'shtack'])(
  'gives the exports of %s as a default export too',
  async (dialect) => {
    const { default: whole, ...named } = await import(`../src/${dialect}`);
    expect(whole).toEqual(named);
  },
);
