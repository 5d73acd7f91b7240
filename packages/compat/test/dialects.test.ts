import { inspect } from 'node:util';
import { LinkedList as Backing } from '@lifofifo/linked-list';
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

it('checks for duplicates without copying the list', () => {
  const list = new LinkedList(1, 2);
  const copies = [
    jest.spyOn(Backing.prototype, 'toArray'),
    jest.spyOn(Backing.prototype, 'values'),
    jest.spyOn(list, 'iterator'),
  ];
  expect([list.append(2, true), list.prepend(2, true), list.insert(2, 1, true)]).toEqual([
    false,
    false,
    false,
  ]);
  for (const copy of copies) expect(copy).not.toHaveBeenCalled();
  jest.restoreAllMocks();
});
