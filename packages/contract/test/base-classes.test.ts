// The base classes of our own backings, on the plainest store that there can be.
import { describeIndexes, describeOwnValues, describePredicates } from '@lifofifo/testing';
import { minimalClasses } from '@lifofifo/testing/minimal.js';
import { inspect } from 'node:util';
import * as contract from '../src';
import {
  BaseQueue,
  BaseStack,
  Drain,
  isPlainQueue,
  isPlainStack,
  NEW_STORE,
  STORE,
} from '../src/base';

class ArrayStore {
  items = [];
  get size() {
    return this.items.length;
  }
  peek = () => this.items[0];
  popFront = () => this.items.shift();
  pushBack = (value) => this.items.push(value);
  pushFront = (value) => this.items.unshift(value);
  pushBackAll = (values) => [...values].forEach(this.pushBack);
  pushFrontAll = (values) => [...values].forEach(this.pushFront);
  at = (index) => this.items.at(index);
  includes = (value) => this.items.includes(value);
  values = () => this.items.values();
  toArray = () => [...this.items];
  clear = () => (this.items = []);
  copy = (other) => (this.items = other.toArray());
  reverse = (count) => this.items.unshift(...this.items.splice(0, count).reverse());
  rotate = (count) => this.items.push(...this.items.splice(0, count));
}

const over = (Base) =>
  class Least extends Base {
    constructor(values = []) {
      super();
      this[STORE].pushBackAll(values);
    }
    [NEW_STORE]() {
      return new ArrayStore();
    }
  };

const [Queue, Stack] = [BaseQueue, BaseStack].map(over);

describe.each([
  ['queue', Queue, 'front', 'enqueue', 'dequeue', isPlainQueue, [1, 2, 3, 1, 2, 3, 4]],
  ['stack', Stack, 'top', 'push', 'pop', isPlainStack, [4, 1, 2, 3, 3, 2, 1]],
])('the base of a %s', (name, Class, next, add, remove, isPlain, added) => {
  const create = (values, Sub = Class) => new Sub(values);
  describeOwnValues(name, Class, create, { add, remove });
  describePredicates(name, create, contract);

  it('reads through its store', () => {
    const collection = create([1, 2]);
    const callback = jest.fn();
    expect(collection.forEach(callback)).toBe(collection);
    expect(callback.mock.calls).toEqual([[1], [2]]);
    expect([collection[next], collection.length, collection.isEmpty()]).toEqual([1, 2, false]);
    expect([collection.includes(2), JSON.stringify(collection)]).toEqual([true, '[1,2]']);
    expect(collection[inspect.custom](2)).toBe('Least(2) [ 1, 2 ]');
  });

  it('adds several values, an iterable, and one copy of itself', () => {
    const collection = create([])[add](1, 2, 3);
    expect(collection[`${add}All`](collection)[`${add}All`]([4]).toArray()).toEqual(added);
  });

  it('clones into a store of its own', () => {
    const collection = create([1]);
    expect([
      collection.clone().toArray(),
      collection.clone().clear().size,
      collection.size,
    ]).toEqual([[1], 0, 1]);
  });

  it('drains until it is empty, and then stays finished', () => {
    const collection = create([1, 2]);
    for (const drain of [collection.drain(), new Drain(collection, () => collection[remove]())]) {
      expect([[...drain], collection.size]).toEqual([[1, 2], 0]);
      collection[add](1, 2).reverse?.();
      expect([...drain]).toEqual([]);
    }
  });

  it('is plain unless it is a subclass, or has a spy', () => {
    const spied = (method) => Object.assign(create([]), { [method]: jest.fn() });
    const all = [create([]), create([], class extends Class {}), spied(remove), spied('drain')];
    expect(all.map((each) => isPlain(each, Class))).toEqual([true, false, false, false]);
  });
});

it('reorders a stack', () => {
  const results = [[], [1, 2, 3]].map((values) =>
    ['duplicate', 'swap', 'reverse', 'rotateLeft'].map((method) =>
      new Stack(values)[method](5).toArray().join(''),
    ),
  );
  expect(results).toEqual([
    ['', '', '', ''],
    ['1123', '213', '321', '231'],
  ]);
});

it('has a label of a name and a size, unless a class adds the values', () => {
  const { [inspect.custom]: hook } = Object.getPrototypeOf(
    Object.getPrototypeOf(BaseQueue.prototype),
  );
  expect(hook.call(new Queue([1]), 2)).toBe('Least(1)');
});

describe.each(Object.entries(minimalClasses(contract)))('%s', (name, Class) => {
  describeIndexes(name, (values) => new Class(values));
  describePredicates(name, (values) => new Class(values), contract);

  it("has a label, and no property by which a tool would read a user's storage", () => {
    const collection = new Class([1, 2]);
    expect([collection[inspect.custom](2), Object.keys(collection)]).toEqual([
      `${name}(2) [ 1, 2 ]`,
      ['items'],
    ]);
  });
});
