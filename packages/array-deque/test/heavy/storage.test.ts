import { collected, range, runBuilt } from '@lifofifo/testing';
import { ArrayDeque } from '../../src';

it.each([
  ['pushBack', 'popFront', [2, 0, 1]],
  ['pushFront', 'popBack', [1, 2, 0]],
])('keeps its order past 2³¹ positions, by %s', (push, pop, expected) => {
  const result = runBuilt(
    ({ ArrayDeque }, _heap, [push, pop]) => {
      const deque = ArrayDeque.of(0, 1, 2);
      const turn = () => {
        for (let i = 0; i < 2 ** 21; i++) deque[push](deque[pop]());
      };
      for (let i = 0; i < 2 ** 10; i++) turn();
      return [...deque];
    },
    [push, pop],
  );
  // 2³¹ turns of three values leave them turned by two.
  expect(result).toEqual(expected);
});

const removals: Record<string, (deque: ArrayDeque<object>) => unknown> = {
  popBack: (deque) => range(deque.size - 1).forEach(() => deque.popBack()),
  'removeAt, near the front': (deque) => deque.removeAt(2),
  'removeAt, near the back': (deque) => deque.removeAt(-3),
  remove: (deque) => deque.remove(deque.at(4)!),
  removeWhere: (deque) => deque.removeWhere((value) => deque.indexOf(value) % 3 === 1),
  set: (deque) => deque.set(1, deque.front!),
  splice: (deque) => deque.splice(1, deque.size - 4, deque.back!).length,
  'rotate, reverse and clear': (deque) => deque.rotate(3).reverse().rotate(-2).clear(),
};

it.each(Object.keys(removals))(
  'frees the values that left by %s, and leaves no second copy of the rest',
  async (way) => {
    const deques = [9, 2500].map((size) => new ArrayDeque(range(size).map(() => ({}))));
    const refs = deques.flatMap((deque) => deque.toArray().map((value) => new WeakRef(value)));
    deques.forEach(removals[way]);
    const alive = async () => (await collected(refs)).filter((freed) => !freed).length;
    expect(await alive()).toBe(deques.reduce((sum, deque) => sum + new Set(deque).size, 0));
    for (const deque of deques) while (deque.size > 0) deque.popFront();
    expect([await alive(), deques.length]).toEqual([0, 2]);
  },
);

it('keeps little once drained, from either end or all at once, whatever its peak', () => {
  const bytes = runBuilt(({ ArrayDeque }, heap) =>
    ['popFront', 'popBack', 'splice'].map((way) => {
      const before = heap();
      const deques = Array.from({ length: 10 }, () => {
        const deque = new ArrayDeque(Array(3e6).keys());
        while (deque.size > 0) deque[way](0);
        return deque;
      });
      return (heap() - before) / deques.length;
    }),
  );
  expect(Math.max(...bytes)).toBeLessThan(64 * 1024);
});

it('shrinks back to a small ring when it stays in use with few values', () => {
  const bytesEach = runBuilt(({ ArrayDeque }, heap) => {
    const before = heap();
    const deques = Array.from({ length: 1000 }, () => {
      const deque = new ArrayDeque(Array(9000).keys());
      while (deque.size > 2) deque.popBack();
      for (let i = 0; i < 2000; i++) deque.pushFront(deque.popBack());
      return deque;
    });
    return (heap() - before) / deques.length;
  });
  expect(bytesEach).toBeLessThan(1000);
});
