import { runBuilt } from './memory';

/** For the classes on blocks, which can hold that many values quickly. */
export function describeLongArrays(name: string, args: unknown[] = []): void {
  it(`${name} copies 2²⁵ + 1 values to an array that is no slow dictionary`, () => {
    const result = runBuilt(
      (exports, _heap, [name, args]) => {
        const half = new Array(2 ** 24).fill(1);
        const collection = new exports[name](...args, half.concat(half, 2));
        // V8 makes a dictionary of `new Array(n)` when n is past 2²⁵.
        let longest = 0;
        globalThis.Array = new Proxy(Array, {
          construct: (Real, [length]) => ((longest = Math.max(longest, length)), new Real(length)),
        });
        const array = collection.toArray();
        return [
          array.length,
          array[0],
          array.at(-1),
          array.includes(undefined),
          longest <= 2 ** 25,
        ];
      },
      [name, args],
    );
    expect(result).toEqual([2 ** 25 + 1, 1, 2, false, true]);
  });
}
