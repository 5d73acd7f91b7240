import { range } from './range';

/** The constructor and `of`, which every class that takes no options has in the same form. */
export function describeConstruction(name: string, Class, add: string): void {
  describe(`constructing ${name}`, () => {
    it('starts empty from nothing, undefined or null', () => {
      for (const args of [[], [undefined], [null]]) {
        expect(new Class(...args).toArray()).toEqual([]);
      }
    });

    it('starts the same from an array as from any other iterable, and goes on from there', () => {
      for (const size of [
        ...range(35),
        ...[512, 1024, 2048].flatMap((edge) => range(3, edge - 1)),
      ]) {
        const [quick, slow] = [range(size), range(size).values()].map(
          (values) => new Class(values),
        );
        expect(quick.toArray().join()).toBe(range(size).join());
        for (const value of range(9)) [quick, slow].forEach((each) => each[add](value));
        expect([...quick.drain()].join()).toBe([...slow.drain()].join());
      }
    });

    it("reads a long array's getters once each, in order, and honours its own iterator", () => {
      const array: number[] = [];
      let reads = 0;
      for (const index of range(2000)) Object.defineProperty(array, index, { get: () => reads++ });
      expect(new Class(array).toArray().join()).toBe(range(2000).join());
      array[Symbol.iterator] = () => [7].values();
      expect(new Class(array).toArray()).toEqual([7]);
    });

    it('lists values with of()', () => {
      expect(Class.of().toArray()).toEqual([]);
      expect(Class.of(5).toArray()).toEqual([5]);
      expect(Class.of([1], [2]).toArray()).toEqual([[1], [2]]);
    });

    it('makes a subclass with of()', () => {
      class Sub extends Class {}
      expect(Sub.of(1)).toBeInstanceOf(Sub);
    });

    it("leaves the values of of() to a subclass's constructor", () => {
      class Deaf extends Class {
        constructor() {
          super();
        }
      }
      expect(Deaf.of(1).size).toBe(0);
    });

    it.each([
      [[5], '5'],
      [[0], '0'],
      [[{}], 'an object'],
      [[{ length: 1, 0: 'a' }], 'an object'],
      [['a', 'b'], '2 arguments'],
      [[[1], [2], [3]], '3 arguments'],
      [[undefined, 1], '2 arguments'],
    ])('refuses the arguments %j', (args, got) => {
      const message = `new ${name}() takes one iterable, but got ${got}. To list values, use ${name}.of(…).`;
      expect(() => new Class(...args)).toThrow(TypeError);
      expect(() => new Class(...args)).toThrow(message);
    });
  });
}
