/** The constructor and `of`, which every class but the bounded ones has in the same form. */
export function describeConstruction(name: string, Class): void {
  describe(`constructing ${name}`, () => {
    it('starts empty from nothing, undefined or null', () => {
      for (const args of [[], [undefined], [null]]) {
        expect(new Class(...args).toArray()).toEqual([]);
      }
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
