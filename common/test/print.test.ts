import { inspect } from 'node:util';
import { describePrinting, fail, range } from '@lifofifo/testing';
import { className, INSPECT, printCollection } from '../src/print';

class Bag {
  reads = 0;
  constructor(readonly items: unknown[]) {}
  *[Symbol.iterator]() {
    for (const item of this.items) {
      this.reads++;
      yield item;
    }
  }
  [INSPECT](...args) {
    return printCollection(
      this,
      () => className(this, INSPECT, 'Bag'),
      () => this.items.length,
      args,
    );
  }
}

it.each([
  {},
  { maxArrayLength: 0 },
  { maxArrayLength: 150 },
  { maxArrayLength: null },
  { depth: 0 },
  { depth: null },
  { colors: true },
])('prints as an array does, with %j', (options) => {
  for (const items of [[], range(150), [[[[[1]]]], undefined]]) {
    expect(inspect(new Bag(items), options)).toBe(
      `Bag(${items.length}) ${inspect(items, options)}`,
    );
  }
});

it('shows only its name below the depth', () => {
  expect(inspect([new Bag([1])], { depth: 0 })).toBe('[ [Bag] ]');
});

it('reads what it prints, and one more for alignment', () => {
  const bag = new Bag(range(10_000));
  inspect(bag, { maxArrayLength: 5 });
  expect(bag.reads).toBe(6);
});

it('stops at a cycle, but not at a value that appears twice', () => {
  const bag = new Bag([]);
  bag.items.push(bag);
  expect(inspect([bag, bag], { depth: null })).toBe(
    '[ Bag(1) [ [Circular] ], Bag(1) [ [Circular] ] ]',
  );
});

it('still prints after a value failed to', () => {
  const bag = new Bag([{ [inspect.custom]: () => fail() }]);
  expect(() => inspect(bag)).toThrow(RangeError);
  bag.items[0] = 1;
  expect(inspect(bag)).toBe('Bag(1) [ 1 ]');
});

it('leaves the layout to a runtime that passes no limits', () => {
  expect(new Bag([1, 2])[inspect.custom](null, {}, String)).toBe('Bag(2) 1,2');
});

it('reads about a hundred values when the caller names no limit', () => {
  const bag = new Bag(range(10_000));
  expect(bag[inspect.custom](2, {}, inspect)).toBe(`Bag(10000) ${inspect(range(10_000))}`);
  expect(bag.reads).toBe(101);
});

it('lists the values itself for a formatter that would show every unread slot', () => {
  const options = { inspect: (value) => `<${value}>`, maxArrayLength: 2 };
  expect(new Bag(range(5))[inspect.custom](2, options, inspect)).toBe(
    'Bag(5) [ <0>, <1>, <2>, ... ]',
  );
  expect(new Bag([])[inspect.custom](2, options)).toBe('Bag(0) []');
});

describePrinting('Bag', Bag, (values, Class) => new Class(values));
