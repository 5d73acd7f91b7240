import assert from 'node:assert';
import { deserialize, serialize } from 'node:v8';
import { fail } from './fail';
import { range } from './range';

const VALUES = '[[Values]]';

/** For each of our classes. `create` makes an instance of it, or of a subclass, that holds the values given. */
export function describeOwnValues(name: string, Class, create, { add, remove }): void {
  describe(`the own property of ${name}`, () => {
    it('is its only key, an accessor that all instances share', () => {
      const [first, second] = [[], [1]].map((values) =>
        Object.getOwnPropertyDescriptors(create(values)),
      );
      const accessor = { get: expect.any(Function), set: expect.any(Function) };
      expect(first).toEqual({ [VALUES]: { ...accessor, enumerable: true, configurable: true } });
      expect(second).toEqual(first);
    });

    it('makes two equal exactly when their values are, whatever their history', () => {
      const used = create([...range(5000), 'a', 'b']);
      while (used.size > 2) used[remove]();
      assert.deepStrictEqual(used, create(['a', 'b']));
      expect(used).toStrictEqual(create(['a', 'b']));
      for (const values of [['b', 'a'], ['a'], ['a', 'b', 'c']]) {
        assert.notDeepStrictEqual(used, create(values));
        expect(used).not.toEqual(create(values));
        expect({ used }).not.toEqual(expect.objectContaining({ used: create(values) }));
      }
    });

    it('shows the values in a failed assertion, and sends them in a message', () => {
      expect(() => assert.deepStrictEqual(create([41]), create([42]))).toThrow(/41[^]*42/);
      expect(deserialize(serialize(create([1, 2])))).toEqual({ [VALUES]: [1, 2] });
    });

    it('gives one frozen array for as long as the values are the same', () => {
      const collection = create([NaN]);
      const first = collection[VALUES];
      collection[add](collection[remove]());
      expect([collection[VALUES] === first, Object.isFrozen(first)]).toEqual([true, true]);
      collection[remove]();
      collection[add](0);
      expect([first, collection[VALUES]]).toEqual([[NaN], [0]]);
    });

    it('ignores an assignment, and calls no override', () => {
      class Overriding extends Class {
        toArray = fail;
        values = fail;
        at = fail;
      }
      expect(Object.assign(create([1], Overriding), create([2]))[VALUES]).toEqual([1]);
    });
  });
}

/** For every collection, one on the `Abstract…` classes too. */
export function describeIndexes(name: string, create): void {
  describe(`the indexes of ${name}`, () => {
    it('are refused below the size, with what to use instead', () => {
      const collection = create([1, 2]);
      for (const read of [
        () => collection[0],
        () => collection[1],
        () => 5 in collection,
        () => Buffer.from(collection),
        () => [].slice.call(collection),
      ]) {
        expect(read).toThrow(TypeError);
        expect(read).toThrow(/at\(\d\).*toArray\(\)/);
      }
    });

    it('leave every other lookup as it is on an ordinary object', () => {
      const collection = Object.assign(create([1, 2]), { 1: 'own' });
      const missing = [2, -1, 0.5, '00', '', 'then', Symbol()].map((key) => collection[key]);
      expect([new Set(missing), collection[1], 1 in collection]).toEqual([
        new Set([undefined]),
        'own',
        true,
      ]);
      expect(['then' in collection, 'valueOf' in collection]).toEqual([false, true]);
      expect(collection).toBeInstanceOf(Object);
    });

    it('cannot be cut by assigning to length, in sloppy mode either', () => {
      const collection = create([1]);
      expect(() => Function('collection', 'collection.length = 0')(collection)).toThrow(
        /clear\(\)/,
      );
      expect(collection.size).toBe(1);
    });
  });
}
