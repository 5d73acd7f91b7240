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
        // Any library can make `concat` a hundred times slower, so it must not be used.
        [].constructor.prototype.concat = undefined;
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

  it(`${name}, and a subclass, refuse a batch that no array can hold, and keep it`, () => {
    const result = runBuilt(
      (exports, _heap, [name, args]) => {
        const { removeUpTo } = process
          .getBuiltinModule('module')
          .createRequire(`${process.cwd()}/`)('@lifofifo/contract');
        const collection = new exports[name](...args);
        const million = Array(1e6).fill(1);
        for (let i = 0; i < 135; i++) {
          (collection.enqueueAll ?? collection.pushAll).call(collection, million);
        }
        return [exports[name], class extends exports[name] {}].map(({ prototype }) => {
          try {
            return removeUpTo(Object.setPrototypeOf(collection, prototype), Infinity).length;
          } catch (error) {
            return [error.name, collection.size];
          }
        });
      },
      [name, args],
    );
    expect(result).toEqual(Array(2).fill(['RangeError', 135e6]));
  });
}
