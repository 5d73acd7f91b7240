import { fail, range } from '@lifofifo/testing';
import { CapacityError } from '../src';
import { kinds } from './kinds';

describe.each(kinds)('the capacity of $name', ({ Class, add, addAll, order }) => {
  const create = (options, oldestFirst: unknown[]) => new Class(options, order(oldestFirst));
  const held = (bounded) => order(bounded.toArray());
  const overflow = 'evict';

  describe.each(['throw', 'evict'])("under '%s'", (overflow) => {
    it('can be Infinity, from the start or later, and finite again', () => {
      const later = create({ capacity: 1, overflow }, [0]);
      later.capacity = Infinity;
      for (const bounded of [create({ capacity: Infinity, overflow }, [0]), later]) {
        bounded[add](1)[add](2, 3)[addAll](range(2996, 4));
        expect([held(bounded), bounded.isFull(), bounded.clone().capacity]).toEqual([
          range(3000),
          false,
          Infinity,
        ]);
        bounded.capacity = 3000;
        expect([bounded.size, bounded.isFull()]).toEqual([3000, true]);
      }
    });

    it('is no change for an iterator while the values fit', () => {
      const bounded = create({ capacity: 3, overflow }, [1, 2]);
      const iterator = bounded.values();
      for (const capacity of [9, Infinity, 2]) bounded.capacity = capacity;
      expect([order(iterator), bounded.clone().capacity]).toEqual([[1, 2], 2]);
    });

    it.each([0, -1, 1.5, NaN, -Infinity, 2 ** 53, '3', undefined, null])(
      "refuses %p with the constructor's error, and changes nothing",
      (capacity) => {
        const bounded = create({ capacity: 2, overflow }, [1, 2]);
        let expected;
        try {
          create({ capacity }, []);
        } catch (error) {
          expected = error;
        }
        expect(expected).toBeInstanceOf(RangeError);
        const message = expected.message.replace(
          /^new (\w+)\(\)(.*) as capacity/,
          'The capacity setter of $1$2',
        );
        expect(() => (bounded.capacity = capacity)).toThrow(new RangeError(message));
        expect([bounded.capacity, held(bounded)]).toEqual([2, [1, 2]]);
      },
    );
  });

  it("refuses one that is too small under 'throw', and changes nothing", () => {
    const bounded = create({ capacity: 5 }, [1, 2, 3]);
    const iterator = bounded.values();
    const shrink = () => (bounded.capacity = 2);
    expect(shrink).toThrow(CapacityError);
    expect(shrink).toThrow(expect.objectContaining({ capacity: 2, values: [] }));
    expect(shrink).toThrow('The 3 values held do not fit in a capacity of 2, so it stays 5.');
    expect([bounded.capacity, order(iterator)]).toEqual([5, [1, 2, 3]]);
  });

  it.each([
    [5, 4],
    [5, 1],
    [5000, 3],
    [5000, 2049],
  ])(
    'evicts the oldest from %i down to %i, and is within it before onEvict hears',
    (size, capacity) => {
      const heard: unknown[] = [];
      const onEvict = (value) => heard.push([value, bounded.size, bounded.capacity]);
      const bounded = create({ capacity: size, overflow, onEvict }, range(size));
      const iterator = bounded.values();
      bounded.capacity = capacity;
      expect(heard).toEqual(range(size - capacity).map((value) => [value, capacity, capacity]));
      expect(() => iterator.next()).toThrow(TypeError);
      expect(held(bounded[add](size))).toEqual(range(capacity, size - capacity + 1));
    },
  );

  it('stays within it when onEvict throws, adds, or sets it again', () => {
    const after = (use) => {
      const onEvict = (value) => value === 0 && use(bounded);
      const bounded = create({ capacity: 4, overflow, onEvict }, range(4));
      try {
        bounded.capacity = 2;
      } catch (error) {
        return [(error as Error).name, ...held(bounded)];
      }
      return held(bounded);
    };
    expect(after(() => fail())).toEqual(['RangeError', 2, 3]);
    expect(after((bounded) => bounded[add]('x'))).toEqual([3, 'x']);
    expect(after((bounded) => (bounded.capacity = 1))).toEqual([3]);
  });

  it('evicts without an onEvict too', () => {
    const bounded = create({ capacity: 4, overflow }, range(4));
    bounded.capacity = 1;
    expect(held(bounded)).toEqual([3]);
  });

  it('holds when the iterable of a call lowers it', () => {
    const bounded = create({ capacity: 9 }, []);
    function* lowering() {
      yield* [1, 2];
      bounded.capacity = 1;
    }
    expect(() => bounded[addAll](lowering())).toThrow(CapacityError);
    expect(bounded.size).toBe(0);
  });
});
