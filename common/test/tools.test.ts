import { inspect } from 'node:util';
import { describeOwnValues } from '@lifofifo/testing';
import { accepts, defineValues, READ_VALUES, Unindexed, VALUES } from '../src';

class Bag extends Unindexed {
  #items;
  constructor(items) {
    super();
    this.#items = items;
    defineValues(this);
  }
  get size() {
    return this.#items.length;
  }
  add(value) {
    this.#items.push(value);
  }
  remove() {
    return this.#items.shift();
  }
  [READ_VALUES]() {
    return this.#items?.slice();
  }
}

describeOwnValues('Bag', Bag, (items, Sub = Bag) => new Sub(items), {
  add: 'add',
  remove: 'remove',
});

it('has no values where the class reads none', () => {
  expect(new Bag(undefined)[VALUES]).toBeUndefined();
});

it('gives the values in a runtime that has no WeakRef', () => {
  const real = WeakRef;
  delete globalThis.WeakRef;
  try {
    expect(new Bag([1])[VALUES]).toEqual([1]);
  } finally {
    globalThis.WeakRef = real;
  }
});

it('refuses an index below the size, and any test for an index', () => {
  const bag = new Bag([1]);
  expect(() => bag[0]).toThrow('A collection has no index 0. Use at(0), or toArray().');
  expect(bag['__proto__']).toBe(Bag.prototype);
  expect(() => 1 in bag).toThrow(TypeError);
  expect([bag[1], bag['-1'], 'other' in bag]).toEqual([undefined, undefined, false]);
});

it('lets Node.js print a proxy', () => {
  expect(inspect(new Proxy(new Bag([1]), {}))).toContain('Bag');
});

it('takes any result of a predicate but a promise', () => {
  const results = [true, 1, {}, false, 0, undefined];
  expect(results.map((result) => accepts('find', result))).toEqual(results.map(Boolean));
  expect(() => accepts('find', Promise.resolve())).toThrow('find() returned a promise');
});

it('defines the property though a library has set value on every object', () => {
  Object.prototype['value'] = 'planted';
  let bag;
  try {
    bag = new Bag([1]);
  } finally {
    delete Object.prototype['value'];
  }
  expect(bag[VALUES]).toEqual([1]);
});
