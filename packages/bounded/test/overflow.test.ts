import { range } from '@lifofifo/testing';
import { BoundedStack, CapacityError } from '../src';
import { kinds, refused } from './kinds';

describe.each(kinds)('$name', ({ Class, add, addAll, remove, order }) => {
  const create = (options, oldestFirst: unknown[]) => new Class(options, order(oldestFirst));
  const held = (bounded) => order(bounded.toArray());

  describe("under 'throw'", () => {
    it('adds all of a call or none, at every size', () => {
      for (const capacity of range(8, 1)) {
        for (const size of range(capacity + 1)) {
          const bounded = create({ capacity }, range(size));
          const iterator = bounded.values();
          const tooMany = range(capacity - size + 1, size);
          expect(() => bounded[add](...tooMany)).toThrow(CapacityError);
          expect(() => bounded[addAll](tooMany)).toThrow(expect.objectContaining({ capacity }));
          expect(order(iterator)).toEqual(range(size));
          expect(bounded.isFull()).toBe(size === capacity);
          expect(held(bounded[addAll](tooMany.slice(0, -1)))).toEqual(range(capacity));
        }
      }
    });

    it('stops reading an endless iterable at the first value too many, and closes it', () => {
      const log: unknown[] = [];
      function* endless() {
        try {
          for (let i = 0; ; i++) yield log.push(i);
        } finally {
          log.push('closed');
        }
      }
      const bounded = create({ capacity: 3 }, ['a']);
      expect(() => bounded[addAll](endless())).toThrow(CapacityError);
      expect([log.splice(0), held(bounded)]).toEqual([[0, 1, 2, 'closed'], ['a']]);
      expect(() => new Class({ capacity: 1 }, endless())).toThrow(CapacityError);
      expect(log).toEqual([0, 1, 'closed']);
    });

    it('hands back what a refused call was given, or had read', () => {
      const source = create({ capacity: 9 }, order([1, 2, 3, 4, 5]));
      const bounded = create({ capacity: 3 }, []);
      expect(refused(() => bounded[addAll](source.drain()))).toEqual([1, 2, 3, 4]);
      expect([source.toArray(), bounded.size]).toEqual([[5], 0]);
      expect(refused(() => bounded[add](1, 2, 3, 4, 5))).toEqual([1, 2, 3, 4, 5]);
      expect(refused(() => bounded[add](1, 2, 3)[add]([4]))).toEqual([[4]]);
      expect(refused(() => new Class({ capacity: 2 }, range(9).values()))).toEqual([0, 1, 2]);
    });

    it('lets no value in until the iterable has ended', () => {
      const bounded = create({ capacity: 3 }, []);
      function* sizes() {
        for (let i = 0; i < 3; i++) yield bounded.size;
      }
      expect(held(bounded[addAll](sizes()))).toEqual([0, 0, 0]);
    });

    it('refuses itself when full', () => {
      const bounded = create({ capacity: 2 }, [1, 2]);
      expect(() => bounded[addAll](bounded)).toThrow(CapacityError);
      expect(held(bounded)).toEqual([1, 2]);
    });

    it('hands back what an iterable gave, even if it then throws', () => {
      const bounded = create({ capacity: 1 }, []);
      function* failing() {
        yield 1;
        bounded[add]('x');
        throw new Error('no');
      }
      expect([refused(() => bounded[addAll](failing())), held(bounded)]).toEqual([[1], ['x']]);
    });

    it("keeps the iterable's own error as the cause of a refusal", () => {
      const cause = new Error('no');
      const bounded = create({ capacity: 1 }, []);
      function* filling() {
        yield 1;
        bounded[add]('x');
        throw cause;
      }
      const closing = {
        [Symbol.iterator]: () => ({
          next: () => ({ value: 2, done: false }),
          return() {
            throw cause;
          },
        }),
      };
      for (const source of [filling(), closing]) {
        expect(() => bounded[addAll](source)).toThrow(
          expect.objectContaining({ capacity: 1, cause }),
        );
      }
      expect(() => bounded[addAll]([3])).toThrow(expect.not.objectContaining({ cause: undefined }));
    });

    it('stays within its capacity when the iterable adds to it too', () => {
      const bounded = create({ capacity: 2 }, []);
      function* meddling() {
        yield* [1, 2];
        bounded[add]('x');
      }
      expect(() => bounded[addAll](meddling())).toThrow(CapacityError);
      expect(held(bounded)).toEqual(['x']);
    });
  });

  describe("under 'evict'", () => {
    const overflow = 'evict';

    it('matches an array from every head position and length, at capacities 1 to 8', () => {
      for (const capacity of range(8, 1)) {
        for (const head of range(9)) {
          for (const size of range(capacity + 1)) {
            const evicted: unknown[] = [];
            const bounded = create(
              { capacity, overflow, onEvict: (value) => evicted.push(value) },
              [],
            );
            bounded[addAll](range(capacity + head));
            const left = order(range(capacity, head));
            while (bounded.size > size) expect(bounded[remove]()).toBe(left.shift());
            expect(evicted.splice(0)).toEqual(range(head));

            const all = order(left);
            for (const value of range(capacity + 2, 100)) {
              all.push(value);
              const expected = order(all.slice(-capacity));
              bounded[add](value);
              const read = [
                [...bounded],
                bounded.clone().toArray(),
                expected.map((_, i) => bounded.at(i)),
              ];
              expect(read).toEqual([expected, expected, expected]);
              expect(evicted).toEqual(all.slice(0, -capacity));
            }
          }
        }
      }
    });

    it('keeps the newest initial values, and reports the rest oldest first', () => {
      const onEvict = jest.fn();
      expect(held(create({ capacity: 2, overflow, onEvict }, range(5)))).toEqual([3, 4]);
      expect(onEvict.mock.calls).toEqual([[0], [1], [2]]);
      expect(held(create({ capacity: 2, overflow }, range(5)))).toEqual([3, 4]);
    });

    it('adds one copy of itself when full', () => {
      const onEvict = jest.fn();
      const bounded = create({ capacity: 3, overflow, onEvict }, [1, 2, 3]);
      expect(held(bounded[addAll](bounded))).toEqual(order([1, 2, 3]));
      expect(onEvict.mock.calls).toEqual([[1], [2], [3]]);
    });

    it('counts an eviction as a change, even at capacity 1', () => {
      const bounded = create({ capacity: 1, overflow }, [1]);
      const iterator = bounded.values();
      bounded[add](1);
      expect(() => iterator.next()).toThrow(TypeError);
    });

    it('calls onEvict once the new value is in, for undefined too, and not for a removal', () => {
      const seen: unknown[] = [];
      const onEvict = (value) => seen.push([value, held(bounded)]);
      const bounded = create({ capacity: 2, overflow, onEvict }, [undefined, 1]);
      bounded[add](2, 3)[remove]();
      bounded.clear();
      expect(seen).toEqual([
        [undefined, [1, 2]],
        [1, [2, 3]],
      ]);
    });

    it('evicts again, from within, when onEvict adds', () => {
      function putBack(pinned: number) {
        const onEvict = (value) => value < pinned && bounded[add](value);
        const bounded = create({ capacity: pinned + 1, overflow, onEvict }, range(pinned + 1));
        return held(bounded[add]('new'));
      }
      expect(putBack(2)).toEqual(['new', 0, 1]);
      expect(() => putBack(20_000)).toThrow(/call stack/);
    });

    it('stays sound when onEvict throws', () => {
      const onEvict = jest.fn().mockImplementationOnce(() => {
        throw new Error('no');
      });
      const bounded = create({ capacity: 2, overflow, onEvict }, [1, 2]);
      expect(() => bounded[add](3, 4)).toThrow('no');
      expect(held(bounded)).toEqual([2, 3]);
      expect(held(bounded[add](5))).toEqual([3, 5]);
    });

    it.each([
      ['clears it', (bounded) => bounded.clear(), [4]],
      ['adds to it', (bounded) => bounded[add]('x'), ['x', 4]],
      ['removes from it', (bounded) => bounded[remove](), [order([2, 3])[1], 4]],
    ])('stays sound when onEvict %s', (_what, change, expected) => {
      const onEvict = (value) => value === 1 && change(bounded);
      const bounded = create({ capacity: 2, overflow, onEvict }, [1, 2]);
      expect([held(bounded[add](3, 4)), bounded.size]).toEqual([expected, expected.length]);
    });
  });
});

it('duplicates the top of a full stack by the same policy', () => {
  const strict = new BoundedStack({ capacity: 2 }, [1, 2]);
  expect(refused(() => strict.duplicate())).toEqual([1]);
  expect(strict.toArray()).toEqual([1, 2]);

  const onEvict = jest.fn();
  const lenient = new BoundedStack({ capacity: 2, overflow: 'evict', onEvict }, [1, 2]);
  expect([lenient.duplicate().toArray(), onEvict.mock.calls]).toEqual([[1, 1], [[2]]]);
});
