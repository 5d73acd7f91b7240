import { inspect } from 'node:util';
import { fail, range } from '@lifofifo/testing';
import { INSPECT, printTagged } from '../src';

class Bag {
  reads = 0;
  constructor(readonly items: unknown[]) {}
  get size() {
    return this.items.length;
  }
  get [Symbol.toStringTag]() {
    return 'Bag';
  }
  at(index) {
    this.reads++;
    return this.items[index];
  }
  [INSPECT](...args) {
    return printTagged(this, this.items, args, (index) => this.at(index));
  }
}

const label = (bag) => bag[INSPECT](2);

describe('a label', () => {
  it('has the name, the size and the values', () => {
    expect([[], [1, 'a', undefined, null, 2n, fail]].map((items) => label(new Bag(items)))).toEqual(
      ['Bag(0) []', "Bag(6) [ 1, 'a', undefined, null, 2n, a function ]"],
    );
  });

  it('reads only the ten values that it shows', () => {
    const bag = new Bag(range(10_000));
    expect([label(bag), bag.reads]).toEqual([`Bag(10000) [ ${range(10).join(', ')}, ... ]`, 10]);
  });

  it('cuts a long string', () => {
    expect(label(new Bag(['x'.repeat(40), 'y'.repeat(41)]))).toBe(
      `Bag(2) [ '${'x'.repeat(40)}', '${'y'.repeat(40)}…' ]`,
    );
  });

  it("runs none of a value's code, and so meets no cycle", () => {
    const trap = new Proxy({}, new Proxy({}, { get: () => fail() }));
    const bag = new Bag([trap]);
    bag.items.push(bag);
    expect(label(bag)).toBe('Bag(2) [ {…}, {…} ]');
  });

  it('has no list when the values may not be read', () => {
    expect(printTagged(new Bag([1]), [], [2])).toBe('Bag(1)');
  });

  it('names what cannot be read', () => {
    expect([Bag.prototype, null].map((other) => printTagged(other, [], [2], fail))).toEqual([
      '[Bag]',
      '[object]',
    ]);
  });

  it('is not what a caller that passes options gets', () => {
    expect(inspect(new Bag([{ id: 1 }]))).toBe('Bag(1) [ { id: 1 } ]');
  });
});
