import { classNamed, construct, METHODS } from './classes.js';
import { range } from './range';
import { seeded } from './seeded.js';

/** Around the length of the first block, and of one, two and three whole blocks. */
const EDGES = [0, 1, 7, 8, 9, 511, 512, 513, 1023, 1024, 1025, 2047, 2048, 2049, 3072];

/** For the classes on blocks, which add and remove a batch by segments. */
export function describeBatches(Class, removeUpTo): void {
  const row = classNamed(Class.name);
  const { add, remove } = METHODS[row.kind];
  const create = (values = [], Sub = Class) => construct(row, Sub, values);

  /** Applies each step to a collection and to an array, and throws at a difference. */
  function modelled() {
    const collection = create();
    let model: number[] = [];
    let next = 0;
    const same = (a, b) => a.length === b.length && b.every((value, i) => a[i] === value);
    return {
      collection,
      add(count) {
        const values = range(count, next);
        next += count;
        collection[`${add}All`](values);
        model = row.kind === 'stack' ? values.reverse().concat(model) : model.concat(values);
      },
      remove(count, take = () => removeUpTo(collection, count)) {
        if (!same(take(), model.splice(0, count)) || !same(collection.toArray(), model)) {
          throw new Error(`Removing ${count} of the first ${next} values went wrong.`);
        }
      },
      get size() {
        return model.length;
      },
    };
  }

  describe(`batches on ${row.name}`, () => {
    it.each(EDGES)(
      'match an array at each edge of the blocks, after %i values have passed',
      (passed) => {
        for (const added of EDGES) {
          for (const removed of EDGES) {
            const both = modelled();
            both.add(passed + 1);
            both.remove(passed);
            both.add(added);
            both.remove(removed);
            both.add(9);
            both.remove(Infinity);
            expect(both.collection.size).toBe(0);
          }
        }
      },
    );

    it('match an array among single removals and iterators', () => {
      const { below, pick } = seeded(1);
      const both = modelled();
      for (let step = 0; step < 1500; step++) {
        const count = pick([below(20), below(300), pick(EDGES)]);
        if (below(4) === 0) both.collection.values();
        if (below(2)) both.add(count);
        else both.remove(below(30) ? count : Infinity);
        if (both.size > 0 && below(3) === 0) both.remove(1, () => [both.collection[remove]()]);
        expect(both.collection.size).toBe(both.size);
      }
    });

    it.each([0, 1, 20, 3000])('of %i values stop iterators, unless they are empty', (count) => {
      const changes = [(c) => removeUpTo(c, count), (c) => c[`${add}All`](range(count))];
      for (const change of changes) {
        const collection = create(range(3000));
        const iterator = collection.values();
        change(collection);
        if (count > 0) expect(() => iterator.next()).toThrow(TypeError);
        else expect(iterator.next().value).toBe(0);
      }
    });

    it('do not go value by value', () => {
      const size = jest.spyOn(Class.prototype, 'size', 'get');
      expect(removeUpTo(create(range(50)), 40)).toEqual(range(40));
      expect(size).not.toHaveBeenCalled();
      size.mockRestore();
    });

    it.each([remove, 'drain'])('let a spy on %s see each removal, wherever it is', (method) => {
      const collection = create(range(9));
      let owner = collection;
      while (!Object.hasOwn(owner, method)) owner = Object.getPrototypeOf(owner);
      for (const target of [owner, collection]) {
        const spy = jest.spyOn(target, method);
        removeUpTo(collection, 3);
        const { length } = spy.mock.calls;
        spy.mockRestore();
        expect(length).toBe(method === 'drain' ? 1 : 3);
      }
    });

    it('honour any override of a subclass', () => {
      class Reserving extends Class {
        get size() {
          return super.size - 1;
        }
      }
      expect(removeUpTo(create([1, 2, 3], Reserving), 5)).toEqual([1, 2]);
    });
  });
}
