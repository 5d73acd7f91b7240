import { collected, range, runBuilt } from '@lifofifo/testing';
import { LinkedList } from '../../src';
import { BACKWARDS, FORWARDS, rest } from '../directions';

describe.each([FORWARDS, BACKWARDS])('$walk()', (names) => {
  it('is collected when abandoned, and when held keeps no removed value', async () => {
    const list = new LinkedList(range(6).map(() => ({})));
    const held = list[names.walk]();
    const refs = (() => {
      const abandoned = list[names.walk]();
      for (const walk of [held, held, held, abandoned, abandoned]) walk.next();
      return [abandoned, ...list].map((each) => new WeakRef(each));
    })();
    list.clear()[names.addLast]('x');
    expect(await collected(refs)).toEqual(Array(7).fill(true));
    expect(rest(held)).toBe('x');
  });
});

it.each([1, 3])('holds nothing that grows, as it merges with %i other walks at a time', (count) => {
  const [bytes, last] = runBuilt(({ LinkedList }, heap, count) => {
    const list = LinkedList.of(0, 'last');
    const held = list.nodesAfter(list.headNode);
    const before = heap();
    for (let i = 0; i < 300_000; i++) {
      const head = list.prepend(i);
      const others = Array.from({ length: count }, () => list.nodesAfter(head));
      list.removeNode(head.next);
      if (i % 2) for (const walk of others) Array.from(walk);
    }
    return [heap() - before, held.next().value.value];
  }, count);
  expect(bytes / 300_000).toBeLessThan(2);
  expect(last).toBe('last');
});

it('takes under 100 bytes at each node where a walk was abandoned, until that node leaves', () => {
  const [abandoned, replaced] = runBuilt(({ LinkedList }, heap) => {
    const list = new LinkedList(Array(100_000).keys());
    const before = heap();
    for (let node = list.headNode; node; node = node.next) list.nodesAfter(node).next();
    const abandoned = heap() - before;
    list.clear().appendAll(Array(100_000).keys());
    return [abandoned, heap() - before].map((bytes) => bytes / list.size);
  });
  expect(abandoned).toBeGreaterThan(50);
  expect(abandoned).toBeLessThan(100);
  expect(replaced).toBeLessThan(10);
});

it('moves any number of walks at the cost of one', () => {
  // V8 counts the calls that removing every node makes, with a walk at each of them.
  const [few, many] = runBuilt(({ LinkedList }) => {
    const session = new (process.getBuiltinModule('node:inspector').Session)();
    session.connect();
    session.post('Profiler.enable');
    session.post('Profiler.startPreciseCoverage', { callCount: true });
    return [200, 2000].map((size) => {
      const list = new LinkedList(Array(size).keys());
      const walks = Array.from(list.nodes(), (node) => list.nodesAfter(node));
      session.post('Profiler.takePreciseCoverage');
      while (list.size > 0) list.removeTail();
      let calls = 0;
      session.post('Profiler.takePreciseCoverage', (_error, { result }) => {
        for (const { ranges } of result.flatMap(({ functions }) => functions)) {
          calls += ranges[0].count;
        }
      });
      return calls / walks.length;
    });
  });
  expect(few).toBeGreaterThan(5);
  expect(many).toBeLessThan(1.1 * few);
});
