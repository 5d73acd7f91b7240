import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { reactive } from 'vue';
import { describeBatches } from './batches';
import { describeAddingArrays, describeCopying } from './bulk';
import { classNamed, METHODS } from './classes.js';
import { describeConstruction } from './construction';
import { fail } from './fail';
import { describePredicates } from './predicates';
import { describePrinting } from './printing';
import { range } from './range';
import { slotsMadeBy } from './slots-made';
import { describeIndexes, describeOwnValues } from './tools';

/** What all our classes promise beyond the interfaces, where the contract suite cannot look. */
export function describeClass(Class, options = classNamed(Class.name).options): void {
  const { name, kind } = classNamed(Class.name);
  const { add, remove } = METHODS[kind];
  const args = options ? [options] : [];
  // From the package under test: a dependency of this one on `contract` would be a cycle.
  const contract = createRequire(resolve('package.json'))('@lifofifo/contract');
  const { findIndex, removeUpTo, removeWhile } = contract;
  const create = (values: Iterable<unknown>, Sub = Class) => new Sub(...args, values);

  describePrinting(name, Class, create);
  describeCopying(name, create, METHODS[kind]);
  describeOwnValues(name, Class, create, METHODS[kind]);
  describeIndexes(name, create);
  describePredicates(name, create, contract);
  if (/^(Array|Bounded)/.test(name)) describeBatches(Class, removeUpTo);
  if (!options) {
    describeConstruction(name, Class, add);
    describeAddingArrays(name, create, METHODS[kind]);
  }

  describe(`${name} as a class`, () => {
    it('is built from any iterable, and does not keep it', () => {
      const array = [1, 2];
      const built = [array, new Set(array), array.values(), create(array)].map((from) =>
        create(from),
      );
      array.fill(0);
      for (const collection of built) expect(collection.toArray()).toEqual([1, 2]);
    });

    it("honours an array's own iterator, its holes and its getters", () => {
      const odd = Object.assign([1, 2], { [Symbol.iterator]: () => [7, 7].values() });
      expect([create(odd).toArray(), create([])[`${add}All`](odd).toArray()]).toEqual([
        [7, 7],
        [7, 7],
      ]);
      expect(create(Array(2)).toArray()).toStrictEqual([undefined, undefined]);

      const failing = Object.defineProperty([7, 7, 0, 8], 2, { get: () => fail() });
      const collection = create([]);
      expect(() => collection[`${add}All`](failing)).toThrow(RangeError);
      expect(collection.toArray()).toEqual([7, 7]);
    });

    it('has iterators that inherit from the iterator prototype', () => {
      const prototype = Object.getPrototypeOf(Object.getPrototypeOf(new Set().values()));
      for (const iterator of [create([]).values(), create([]).drain()]) {
        expect(Object.prototype.isPrototypeOf.call(prototype, iterator)).toBe(true);
      }
    });

    it('has iterators that show no storage, and that compare by what they give', () => {
      const used = create([...range(5000), 'secret']);
      while (used.size > 1) used[remove]();
      for (const method of ['values', 'reversed', 'drain'].filter((name) => name in used)) {
        const iterator = used[method]();
        expect([inspect(iterator), JSON.stringify(iterator)]).toEqual([
          'Object [Iterator] {}',
          '{}',
        ]);
      }
      expect(used.values()).toEqual(create(['secret']).values());
      expect(used.values()).not.toEqual(create(['other']).values());
    });

    it('shows the difference when toEqual fails', () => {
      expect(() => expect(create([41])).toEqual(create([42]))).toThrow(/42[^]*41/);
    });

    it('works with removeWhile, removeUpTo and findIndex', () => {
      const collection = create([1, undefined, 3, 4, 5]);
      expect(findIndex(collection, (value) => value === 3)).toBe(2);
      expect(removeWhile(collection, (value) => value !== 3)).toEqual([1, undefined]);
      expect([removeUpTo(collection, 2), collection.toArray()]).toEqual([[3, 4], [5]]);
    });

    it('lets only findIndex() miss a change by the call that accepts', () => {
      const collection = create([1]);
      const adding = () => collection[add](1);
      expect(findIndex(collection, adding)).toBe(0);
      expect(() => findIndex(collection, () => !adding())).toThrow(TypeError);
      for (const method of ['forEach', 'removeWhere', 'findNode'].filter((m) => m in collection)) {
        expect(() => collection[method](adding)).toThrow(TypeError);
      }
    });

    it('works when frozen', () => {
      const collection = Object.freeze(create([1]));
      collection[add](1);
      expect([...collection.clone().drain(), collection[remove]()]).toEqual([1, 1, 1]);
    });

    it('notices a change before the first step, and says what to use instead', () => {
      const collection = create([]);
      const iterator = collection.values();
      collection[add](1);
      expect(() => iterator.next()).toThrow(/drain\(\).*toArray\(\)/);
      expect(() => iterator.next()).toThrow(TypeError);
    });

    it('does not count a clear(), reverse() or swap() that has nothing to do as a change', () => {
      const [empty, single] = [create([]), create([1])];
      const iterators = [empty.values(), single.values()];
      empty.clear();
      single.reverse?.();
      single.swap?.();
      expect(iterators.map((iterator) => [...iterator])).toEqual([[], [1]]);
    });

    it('names the method that refuses an argument', () => {
      const collection = create([1, 2]);
      expect(() => collection[`${add}All`](5)).toThrow(
        new RegExp(`^${add}All\\(\\) takes an iterable, but got 5\\. .*, use ${add}\\(…\\)\\.$`),
      );
      for (const method of ['rotate', 'rotateLeft', 'rotateRight'].filter((m) => m in collection)) {
        expect(() => collection[method](0.5)).toThrow(
          new RangeError(`${method}() takes an integer, but got 0.5.`),
        );
      }
    });

    it('adds many values without going through an override that adds one', () => {
      class Closed extends Class {
        [add]() {
          throw new Error('closed');
        }
      }
      expect(create([1], Closed)[`${add}All`]([1]).clone().toArray()).toEqual([1, 1]);
    });

    it('calls none of its own adding and removing methods behind a spy', () => {
      const spies = [add, remove].map((method) => jest.spyOn(Class.prototype, method));
      const collection = create(range(20)).clone();
      for (const method of [remove, add]) {
        Array.from(collection);
        for (let i = 0; i < 10; i++) collection[method](i);
      }
      collection[`${add}All`]([1, 2]);
      const counts = spies.map((spy) => spy.mock.calls.length);
      for (const spy of spies) spy.mockRestore();
      expect(counts).toEqual([10, 10]);
    });

    it('converts an index once, and before it reads anything', () => {
      for (const first of [1, -1, 0.5, 99]) {
        let n = first;
        expect([create(range(9)).at({ valueOf: () => n++ }), n]).toEqual([
          range(9).at(first),
          first + 1,
        ]);
      }
      const collection = create(range(3000));
      expect(collection.at({ valueOf: () => (collection.clear(), 2000) })).toBeUndefined();
    });

    it('passes on the error of a getter that throws once, and reads each value once', () => {
      const reads: number[] = [];
      const array = range(4);
      for (const index of range(4)) {
        const get = () => (reads.push(index) === 3 ? fail() : 7);
        Object.defineProperty(array, index, { get });
      }
      const collection = create([]);
      expect(() => collection[`${add}All`](array)).toThrow(RangeError);
      expect([reads.splice(0), collection.toArray()]).toEqual([range(3), [7, 7]]);
      expect(() => create(array)).toThrow(RangeError);
      expect(reads).toEqual(range(3));
    });

    it('is not changed by an array whose first getter throws, so its iterators go on', () => {
      const collection = create([1, 2]);
      const iterator = collection.values();
      const failing = Object.defineProperty(range(500), 0, { get: () => fail() });
      expect(() => collection[`${add}All`](failing)).toThrow(RangeError);
      expect([...iterator]).toEqual([1, 2]);
    });

    it('searches without copying', () => {
      const collection = create(range(100_000));
      while (collection.size > 99_500) collection[remove]();
      const search = () => [99_999, -1, undefined, NaN].map((value) => collection.includes(value));
      expect(search()).toEqual([true, false, false, false]);
      expect(slotsMadeBy(search)).toBe(0);
      expect(slotsMadeBy(() => collection.toArray())).toBeGreaterThanOrEqual(99_500);
    });

    if ('removeWhere' in Class.prototype) {
      it('removes by removeWhere() as it goes if it is a list, and otherwise at the end', () => {
        const collection = create([1, 2, 3]);
        collection.removeWhere((value) => value === collection.peek());
        expect(collection.toArray()).toEqual('headNode' in collection ? [] : [2, 3]);
      });

      it('passes on the error of a predicate that first changed it', () => {
        const collection = create([1, 2]);
        expect(() =>
          collection.removeWhere((n) => n === 1 || (collection[add](3), fail())),
        ).toThrow(RangeError);
        expect(collection.toArray().slice(-2)).toEqual([2, 3]);
      });
    }

    it("is left alone by Vue's reactive()", () => {
      const collection = create([1]);
      expect(reactive({ collection }).collection).toBe(collection);
    });

    it('can be extended by a class that has fields and overrides adding', () => {
      class Counted extends Class {
        #added = 0;
        list = 'mine';
        store = 'mine';
        [add](value) {
          this.#added++;
          return super[add](value);
        }
        get added() {
          return this.#added;
        }
      }
      const clone = create([1], Counted).clone();
      clone[add](1);
      expect(clone).toBeInstanceOf(Counted);
      expect([clone.added, clone.list, clone.toArray()]).toEqual([1, 'mine', [1, 1]]);
    });

    it('clones a subclass whose constructor adds values of its own', () => {
      class Seeded extends Class {
        constructor() {
          super(...args, range(20));
        }
      }
      const seeded = new Seeded();
      while (seeded.size > 1) seeded[remove]();
      expect(seeded.clone().toArray()).toEqual([19]);
    });

    describe('printing', () => {
      it('shows the class, the size and the values', () => {
        expect(inspect(create([1, 'a', undefined]))).toBe(`${name}(3) [ 1, 'a', undefined ]`);
        expect(inspect(create([]))).toBe(`${name}(0) []`);
        expect(String(create([]))).toBe(`[object ${name}]`);
      });

      it('gives a debugger a label, without iterating', () => {
        const collection = create(range(500));
        const values = jest.spyOn(Class.prototype, 'values');
        const label = collection[inspect.custom](2);
        const calls = values.mock.calls.length;
        values.mockRestore();
        const isShort = kind === 'list' || name === 'PriorityQueue';
        const first = isShort ? '' : ` [ ${range(10).join(', ')}, ... ]`;
        expect([label, calls]).toEqual([`${name}(500)${first}`, 0]);
      });

      it('honours depth and maxArrayLength', () => {
        expect(inspect([create([1])], { depth: 0 })).toBe(`[ [${name}] ]`);
        expect(inspect(create([[1]]), { depth: 0 })).toBe(`${name}(1) [ [Array] ]`);
        expect(inspect(create(range(9)), { maxArrayLength: 2 })).toBe(
          `${name}(9) [ 0, 1, ... 7 more items ]`,
        );
      });
    });
  });
}
