import { classNamed, construct, METHODS } from './classes.js';
import { range } from './range';
import { seeded } from './seeded.js';

/** For the classes on blocks, which pass their empty blocks to each other through a pool. */
export function describePool(Class): void {
  const row = classNamed(Class.name);
  const { add, remove } = METHODS[row.kind];
  const create = () => construct(row, Class, []);

  describe(`collections of ${row.name} that share a pool`, () => {
    it("take turns, and never see each other's values", () => {
      const random = seeded(1).below;
      const all = range(3).map(() => ({ collection: create(), model: [] as number[] }));
      for (let turn = 0, next = 0; turn < 90; turn++) {
        const { collection, model } = all[random(3)];
        for (let size = random(6000); model.length !== size;) {
          if (model.length < size) collection[add](model[model.push(next++) - 1]);
          else if (collection[remove]() !== (row.kind === 'stack' ? model.pop() : model.shift())) {
            throw new Error(`A wrong value came out in turn ${turn}.`);
          }
        }
        for (const each of all) {
          const expected = row.kind === 'stack' ? [...each.model].reverse() : each.model;
          expect(each.collection.toArray().join()).toBe(expected.join());
        }
      }
    });

    it('have stale iterators that throw, though their block now serves another', () => {
      const first = create()[`${add}All`](range(5000));
      const iterator = first.values();
      for (let i = 0; i < 2000; i++) iterator.next();
      while (first.size > 0) first[remove]();
      create()[`${add}All`](Array(5000).fill('secret').values());
      expect(() => iterator.next()).toThrow(TypeError);
    });
  });
}
