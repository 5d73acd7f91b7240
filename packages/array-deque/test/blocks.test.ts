import { MAX_SLOTS as PAGE } from '@lifofifo/common';
import { describePool, range } from '@lifofifo/testing';
import { seeded } from '@lifofifo/testing/seeded.js';
import { ArrayDeque } from '../src';
import { DequeStore } from '../src/store';

describePool(ArrayDeque);

/** How many blocks the store has beyond those of the pages in use. An empty store uses one. */
function strayBlocks(store): number {
  const blocks = new Set(store.blockList?.filter(Boolean));
  const last = Math.max(store.tail - 1, store.head);
  for (let at = store.head; at < last; at += PAGE) blocks.delete(store.slotsAt(at));
  blocks.delete(store.slotsAt(last));
  return blocks.size;
}

it.each([1, 2, 3])(
  'has no block outside the pages in use, after any operation, with seed %i',
  (seed) => {
    const random = seeded(seed).below;
    const store = new DequeStore<number>();
    const repeat = (count, step) => {
      for (let i = 0; i < count; i++) {
        step();
        if (strayBlocks(store) > 0) {
          throw new Error(`A stray block after ${step}, at size ${store.size}.`);
        }
      }
    };
    const once = (step) => repeat(1, step);
    const some = () => [1, PAGE / 2, PAGE, random(3 * PAGE)][random(4)];
    const operations = [
      () => repeat(some(), () => store.pushBack(1)),
      () => repeat(some(), () => store.pushFront(1)),
      () => repeat(some(), () => store.popBack()),
      () => repeat(some(), () => store.popFront()),
      () => repeat(store.size && some(), () => store.slide(1)),
      () => once(() => store.pushBackAll(range(3 * some()))),
      () => once(() => store.splice(random(store.size + 1), 0, range(some()))),
      () => once(() => store.splice(0, random(store.size + 1), [])),
      () => once(() => store.closeGap(store.size >> 1, store.size >> 1)),
      () => once(() => store.rotate(random(store.size + 1))),
      () => once(() => store.popFrontMany(some())),
      () => once(() => store.values()),
      () => once(() => store.copy(store)),
      // Single values pass through an empty deque, in either direction.
      ...[
        ['pushBack', 'popFront'],
        ['pushFront', 'popBack'],
      ].map(([add, remove]) => () => {
        repeat(store.size, () => store[remove]());
        repeat(4 * PAGE, () => (store.size > 0 ? store[remove]() : store[add](1)));
      }),
    ];
    for (let i = 0; i < 80; i++) operations[random(operations.length)]();
    store.pushBackAll(range(3 * PAGE));
    expect(strayBlocks(store)).toBe(0);
    // The check notices a planted block.
    store['blockList'].push(...store['blockList'], [0]);
    expect(strayBlocks(store)).toBeGreaterThan(0);
  },
);
