import { fail } from './fail';
import { thrownBy } from './thrown-by';

/** The rules for predicates, on every call that a collection has for one. `contract` is that package's exports. */
export function describePredicates(name: string, create, contract): void {
  const { findIndex, RemovalError, removeWhile } = contract;
  const methods = ['removeWhere', 'findNode'].filter((method) => method in create([]));
  const calls = [
    ['removeWhile', removeWhile],
    ['findIndex', findIndex],
    ...methods.map((method) => [method, (collection, predicate) => collection[method](predicate)]),
  ];

  describe(`a predicate on ${name}`, () => {
    it.each(calls)('must not give %s() a promise', (method, call) => {
      const collection = create([7, 8]);
      for (const predicate of [async () => false, () => ({ then() {} })]) {
        expect(() => call(collection, predicate)).toThrow(TypeError);
        expect(() => call(collection, predicate)).toThrow(`${method}() returned a promise`);
      }
      expect(collection.toArray()).toEqual([7, 8]);
    });

    it.each(calls)('may give %s() any other truthy or falsy result', (_method, call) => {
      const outcome = (result) => {
        const collection = create([7, 8]);
        return [Boolean(call(collection, () => result)), collection.size];
      };
      expect([{ then: 1 }, 'yes'].map(outcome)).toEqual([true, true].map(outcome));
      expect([null, 0].map(outcome)).toEqual([false, false].map(outcome));
    });

    it('that fails after removeWhile() has removed values loses none', () => {
      for (const failing of [() => fail('text'), async () => true]) {
        const collection = create([7, 8]);
        const error = thrownBy(() => removeWhile(collection, (n) => n === 7 || failing()));
        expect(error).toBeInstanceOf(RemovalError);
        expect([error.removed, collection.toArray()]).toEqual([[7], [8]]);
      }
    });
  });
}
