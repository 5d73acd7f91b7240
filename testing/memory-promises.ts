import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { classNamed, construct, METHODS } from './classes.js';
import { collected, runBuilt } from './memory';
import { range } from './range';

/** What all our classes promise about memory. Call it from `test/heavy`. */
export function describeMemory(Class, options = classNamed(Class.name).options): void {
  const { name, kind } = classNamed(Class.name);
  const { add, remove } = METHODS[kind];
  const { removeUpTo } = createRequire(resolve('package.json'))('@lifofifo/contract');
  const create = (values) => construct({ options }, Class, values);

  describe(`the memory of ${name}`, () => {
    // In a process of its own, since an index on a prototype slows every array in the process for good.
    it('never gives out what is set on a prototype', () => {
      const seen = runBuilt(
        (exports, _heap, [name, remove, args]) => {
          const range = (count) => [...Array(count).keys()];
          const options = args.map((each) => ({ priority: () => 0, ...each }));
          const keys = [...range(40), -1, 'value', 'next', 'prev'];
          const seen: unknown[] = [];
          for (const key of keys) Object.prototype[key] = 'planted';
          for (const size of [0, 3, 8, 9]) {
            const collection = new exports[name](...options, range(size)).clone();
            seen.push(collection.includes('planted') ? 'planted' : '', ...collection.toArray());
            for (let i = -12; i < 12; i++) seen.push(collection.at(i));
            for (let i = 0; i < 12; i++) {
              seen.push(...collection, collection[remove](), collection.peek());
            }
          }
          for (const key of keys) delete Object.prototype[key];
          return seen;
        },
        [name, remove, options ? [options] : []],
      );
      expect(seen).toContain(8);
      expect(seen).not.toContain('planted');
    });

    const ways = {
      [remove]: (collection) => {
        while (collection.size > 1) collection[remove]();
      },
      drain: (collection) => {
        const drain = collection.drain();
        while (collection.size > 1) drain.next();
        return drain;
      },
      removeUpTo: (collection) => void removeUpTo(collection, collection.size - 1),
      'clear, after a tool has read them': (collection) => {
        expect(collection['[[Values]]'].length).toBe(collection.size);
        collection.clear();
      },
      clear: (collection) => collection.clear(),
      'emptying, with a finished iterator held': (collection) => {
        const iterator = collection.values();
        Array.from(iterator);
        collection.clear();
        return iterator;
      },
    };

    it.each(Object.keys(ways))('frees the values that left by %s, and no others', async (way) => {
      const refs: WeakRef<object>[] = [];
      const collections = [2, 9, 9000].map((size) => create(range(size).map(() => ({}))));
      for (const collection of collections) {
        collection.forEach((value) => refs.push(new WeakRef(value)));
      }
      const held = collections.map(ways[way]);
      const alive = (await collected(refs)).filter((freed) => !freed);
      expect(alive).toHaveLength(collections.reduce((sum, { size }) => sum + size, 0));
      expect(held).toHaveLength(3);
    });

    it('frees its only value', async () => {
      const collection = create([{}]);
      const ref = new WeakRef(collection[remove]());
      expect(await collected([ref])).toEqual([true]);
      expect(collection.size).toBe(0);
    });

    // A heap has no blocks, and a limit of its own.
    if (name === 'PriorityQueue') return;

    it('keeps at most 32 KB beside the pool, as single values pass through it after two large bursts', () => {
      const bytes = runBuilt(
        (exports, heap, [name, ways, isBounded]) =>
          ways.map(([add, remove]) => {
            const use = () => {
              const collection = isBounded
                ? new exports[name]({ capacity: 1e6 })
                : new exports[name]();
              for (const size of [40_000, 40_000, ...Array(70_000).fill(1)]) {
                for (let i = 0; i < size; i++) collection[add](i);
                for (let i = 0; i < size; i++) collection[remove]();
              }
              return collection;
            };
            // The first one fills the pool.
            use();
            const before = heap();
            const used = Array.from({ length: 20 }, use);
            return (heap() - before) / used.length;
          }),
        [name, [[add, remove], ...(kind === 'deque' ? [['pushFront', 'popBack']] : [])], !!options],
      );
      expect(Math.max(...bytes)).toBeLessThan(32 * 1024);
    });

    it('keeps at most 32 KB beside the pool, once a batch has emptied it', () => {
      const bytes = runBuilt(
        (exports, heap, [name, add, options]) => {
          const { removeUpTo } = process
            .getBuiltinModule('module')
            .createRequire(`${process.cwd()}/`)('@lifofifo/contract');
          const use = () => {
            const collection = options ? new exports[name](options) : new exports[name]();
            removeUpTo(collection[`${add}All`](Array(300_000).fill(1)), Infinity);
            return collection;
          };
          use();
          const before = heap();
          const used = Array.from({ length: 40 }, use);
          return (heap() - before) / used.length;
        },
        [name, add, options],
      );
      expect(bytes).toBeLessThan(32 * 1024);
    });

    if (options) return;

    it('takes at most 400 bytes while two values go in and out, however it was built', () => {
      const bytes = runBuilt(
        (exports, heap, [name, add, remove]) =>
          [
            (Class) => Class.of(1, 2),
            (Class) => new Class(new Set([1, 2])),
            (Class) => new Class()[`${add}All`]([1, 2]),
            (Class) => Class.of(1, 2).clone(),
            (Class) => Class.of(1, 2).forEach(() => {}),
            // An ArrayStack that has been larger keeps its first block.
            (Class) => new Class(Array(name === 'ArrayStack' ? 8 : 100).keys()),
          ].map((build) => {
            const inUse = Array.from({ length: 4000 }, () => {
              const collection = build(exports[name]);
              while (collection.size > 2) collection[remove]();
              for (let i = 0; i < 1100; i++) collection[add](collection[remove]());
              return collection;
            });
            const [withThem, { length }] = [heap(), inUse];
            inUse.length = 0;
            return (withThem - heap()) / length;
          }),
        [name, add, remove],
      );
      expect(Math.min(...bytes)).toBeGreaterThan(100);
      expect(Math.max(...bytes)).toBeLessThanOrEqual(400);
    });
  });
}
