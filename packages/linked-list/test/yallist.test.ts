// Runs what docs/migrating.md says of yallist, on both.
import fc from 'fast-check';
import { Yallist } from 'yallist';
import { LinkedList } from '../src';

const same = (call) => [call, call];
const nodeAt = (node, index) => (index > 0 ? nodeAt(node.next, index - 1) : node);
const collect = (visit, seen = []) => (visit((value) => seen.push(value)), seen);

/** Theirs and ours. `node` is one of the list's, and `foreign` one of another list's. */
// prettier-ignore
const ROWS = {
  push: [(l, v) => l.push(v, v), (l, v) => l.appendAll([v, v]).size],
  unshift: [(l, v) => l.unshift(v), (l, v) => (l.prepend(v), l.size)],
  pop: [(l) => l.pop(), (l) => l.removeTail()],
  shift: [(l) => l.shift(), (l) => l.removeHead()],
  ends: [(l) => [l.head?.value, l.tail?.value], (l) => [l.headNode?.value, l.tailNode?.value]],
  pushNode: [(l, _, node) => node && l.pushNode(node), (l, _, node) => node && void l.appendNode(node)],
  unshiftNode: [(l, _, node) => node && l.unshiftNode(node), (l, _, node) => node && void l.prependNode(node)],
  pushForeign: [(l, _, __, foreign) => l.pushNode(foreign), (l, _, __, foreign) => void l.appendNode(foreign)],
  removeNode: same((l, _, node) => node && void l.removeNode(node)),
  get: [(l, v) => [l.get(v), l.getReverse(v)], (l, v) => [l.at(v), l.at(-1 - v)]],
  forEach: same((l) => collect((add) => l.forEach(add))),
  backwards: [(l) => l.toArrayReverse(), (l) => [...l.reversed()]],
  map: [(l) => l.map(String).toArray(), (l) => l.toArray().map(String)],
  slice: [(l, v) => l.slice(1, v).toArray(), (l, v) => l.toArray().slice(1, v)],
  reverse: same((l) => l.reverse().length),
};

it('gives the same results through the table', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(ROWS)), fc.nat(9)), {
    size: 'medium',
  });
  const property = fc.property(steps, (steps) => {
    const [theirs, ours] = [Yallist, LinkedList].map((List, side) => {
      const list = new List([1, 2, 3]);
      const headOf = (each) => (side ? each.headNode : each.head);
      return steps.map(([name, n]) => {
        const other = new List([n, -n]);
        const node = nodeAt(headOf(list), n % list.length);
        return [ROWS[name][side](list, n, node, headOf(other)), [...list], [...other]];
      });
    });
    expect(ours).toEqual(theirs);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

describe('the traps', () => {
  const both = () => [new Yallist([1, 2, 3]), LinkedList.of(1, 2, 3)];

  it('head is a node there, and a value here', () => {
    const [theirs, ours] = both();
    expect([theirs.head.value, ours.head, ours.head.value]).toEqual([1, 1, undefined]);
  });

  it('removeNode returns the next node there, and the value here', () => {
    const [theirs, ours] = both();
    expect([theirs.removeNode(theirs.head), ours.removeNode(ours.headNode)]).toEqual([
      theirs.head,
      1,
    ]);
  });

  it('append takes one value, and a node has no list', () => {
    const [theirs, ours] = both();
    ours.append(4, 5);
    expect(ours.toArray()).toEqual([1, 2, 3, 4]);
    expect([theirs.head.list === theirs, 'list' in ours.headNode]).toEqual([true, false]);
  });

  it('forEach passes an index and allows a change there, and neither here', () => {
    const [theirs, ours] = both();
    const indexes = (list) => collect((add) => list.forEach((_value, index) => add(index)));
    expect([indexes(theirs), indexes(ours)]).toEqual([[0, 1, 2], Array(3).fill(undefined)]);
    expect(collect((add) => theirs.forEach((n) => (add(n), theirs.pop())))).toEqual([1, 2]);
    expect(() => ours.forEach(() => ours.removeTail())).toThrow(TypeError);
  });

  it('a negative index gives nothing there, and counts from the tail here', () => {
    const [theirs, ours] = both();
    expect([theirs.get(-1), ours.at(-1)]).toEqual([undefined, 3]);
  });
});
