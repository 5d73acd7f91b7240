import { inspect } from 'node:util';
import { BaseQueue, BaseStack, Drain } from '../src/internal';

/** Gives a base class just the members that its own rest on. */
function over(Base, items: number[]) {
  class Least extends Base {
    get size() {
      return items.length;
    }
    peek = () => items[0];
    at = (index) => items[index];
    values = () => items.values();
    toArray = () => [...items];
    push = (value) => items.unshift(value);
    pop = () => items.shift();
    dequeue = this.pop;
    rotateRight = (n) => (items.push(...items.splice(0, n < 0 ? n + items.length : n)), this);
  }
  return new Least();
}

describe.each([
  ['top', BaseStack],
  ['front', BaseQueue],
])('the base class with %s', (next, Base) => {
  it('derives the ways to read', () => {
    const collection = over(Base, [1, 2]);
    const callback = jest.fn();
    expect(collection.forEach(callback)).toBe(collection);
    expect(callback.mock.calls).toEqual([[1], [2]]);
    expect([collection[next], collection.length, collection.isEmpty()]).toEqual([1, 2, false]);
    expect(JSON.stringify(collection)).toBe('[1,2]');
  });

  it('gives a debugger its values', () => {
    const collection = over(Base, [1, 2]);
    expect(collection[inspect.custom](2)).toBe('Least(2) [ 1, 2 ]');
    expect(collection[Symbol.for('debug.properties')]()).toEqual([1, 2]);
  });

  it('drains until it is empty, and then stays finished', () => {
    const items = [1, 2];
    const drain = over(Base, items).drain();
    expect([[...drain], items]).toEqual([[1, 2], []]);
    items.push(3);
    expect([[...drain], items]).toEqual([[], [3]]);
  });
});

it('drains any collection through a function that removes', () => {
  const items = [1, 2];
  const drain = new Drain(over(BaseQueue, items), () => items.pop());
  expect([...drain]).toEqual([2, 1]);
  items.push(3);
  expect([[...drain], items]).toEqual([[], [3]]);
});

it('derives duplicate() and rotateLeft()', () => {
  expect(over(BaseStack, [1, 2]).duplicate().toArray()).toEqual([1, 1, 2]);
  expect(over(BaseStack, []).duplicate().toArray()).toEqual([]);
  expect(over(BaseStack, [1, 2, 3]).rotateLeft(5).toArray()).toEqual([2, 3, 1]);
});
