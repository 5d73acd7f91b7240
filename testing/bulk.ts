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

  it(`${name} copies without concat, which any library can make a hundred times slower`, () => {
    const collection = create(range(5000));
    const concat = jest.spyOn(Array.prototype, 'concat');
    collection.toArray();
    const calls = concat.mock.calls.length;
    concat.mockRestore();
    expect(calls).toBe(0);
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
