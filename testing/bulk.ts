import { fail } from './fail';
import { range } from './range';

/** Around the lengths of the first block, of a whole block, and of what is copied in other ways. */
const SIZES = [1, 8, 9, 255, 256, 1023, 1024, 1025, 2048, 3000];

/** `create` makes an instance that iterates as the values given. */
export function describeCopying(name: string, create, { add, remove }): void {
  it.each(SIZES)(`${name} copies %i values to a new, flat array with no holes`, (size) => {
    const collection = create(range(size).map((n) => [undefined, [n], n][n % 3]));
    for (const turns of [0, 1, Math.ceil(size / 3)]) {
      for (let turn = 0; turn < turns; turn++) collection[add](collection[remove]());
      const held = [...collection];
      for (const method of ['toArray', 'toJSON', 'slice'].filter((m) => m in collection)) {
        const array = collection[method]();
        expect(Object.keys(array)).toHaveLength(size);
        expect(array).toEqual(held);
        array.fill('changed');
      }
      expect([...collection]).toEqual(held);
    }
  });
}

/** For a class that adds each value of an array as it reads it. */
export function describeAddingArrays(name: string, create, { add }): void {
  const addAll = (collection, values) => collection[`${add}All`](values);
  /** What adding the values one by one gives. */
  const oneByOne = (values) => {
    const collection = create([]);
    for (const value of values) collection[add](value);
    return collection.toArray();
  };

  describe.each([3, 8, 1024, 1500])(`${name}, adding an array with a getter at %i`, (index) => {
    const withGetter = (get) => Object.defineProperty(range(2000), index, { get });

    it('shows the getter the values before it, and stops an iterator that it makes', () => {
      const collection = create([]);
      let seen, iterator;
      addAll(
        collection,
        withGetter(() => ((seen = collection.toArray()), (iterator = collection.values()), index)),
      );
      expect([seen, collection.toArray()]).toEqual([oneByOne(range(index)), oneByOne(range(2000))]);
      expect(() => iterator.next()).toThrow(TypeError);
    });

    it('goes on in a collection that the getter has changed', () => {
      const collection = create([]);
      addAll(
        collection,
        withGetter(() => (collection.clear()[add]('own'), index)),
      );
      expect(collection.toArray()).toEqual(oneByOne(['own', ...range(2000).slice(index)]));
    });

    it.each([1, 2500])('follows a getter that leaves %i more values, or holes', (more) => {
      const values = withGetter(() => ((values.length = index + 1 + more), index));
      const expected = range(index + 1 + more).map((n) => (n < 2000 ? n : undefined));
      expect(addAll(create([]), values).toArray()).toStrictEqual(oneByOne(expected));
    });

    it('keeps what went in before an error', () => {
      const collection = create([]);
      expect(() =>
        addAll(
          collection,
          withGetter(() => fail()),
        ),
      ).toThrow(RangeError);
      expect(collection.toArray()).toEqual(oneByOne(range(index)));
    });
  });
}
