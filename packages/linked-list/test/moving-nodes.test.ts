import { LinkedList } from '../src';

const isExpired = (iterator) => {
  try {
    return (iterator.next(), false);
  } catch {
    return true;
  }
};

/** Each puts a node into `a b c`, beside `b` if it takes a second one. */
describe.each([
  ['appendNode', (list, _b, node) => list.appendNode(node), 'abcx', 'c'],
  ['prependNode', (list, _b, node) => list.prependNode(node), 'xabc', 'a'],
  ['insertNodeAfter', (list, b, node) => list.insertNodeAfter(b, node), 'abxc', 'cb'],
  ['insertNodeBefore', (list, b, node) => list.insertNodeBefore(b, node), 'axbc', 'ab'],
])('%s()', (method, put, expected, inPlace) => {
  const nodeOf = (list, value) => list.findNode((each) => each === value);

  it("takes another list's node, as a change for the iterators of both", () => {
    const [list, other] = [new LinkedList('abc'), new LinkedList('wxy')];
    const node = nodeOf(other, 'x');
    const iterators = [list.values(), other.values()];
    expect(put(list, nodeOf(list, 'b'), node)).toBe(list);
    expect([[...list].join(''), [...other].join(''), other.size]).toEqual([expected, 'wy', 2]);
    expect([nodeOf(list, 'x') === node, other.hasNode(node)]).toEqual([true, false]);
    expect(iterators.map(isExpired)).toEqual([true, true]);
    expect(() => other.removeNode(node)).toThrow('but got a node of another list');
  });

  it('takes a removed node, a frozen one too', () => {
    const list = new LinkedList('xabc');
    const node = Object.freeze(list.headNode);
    list.removeHead();
    expect([...put(list, nodeOf(list, 'b'), node)].join('')).toBe(expected);
  });

  it.each([...inPlace])('changes nothing for %s, which is there already', (value) => {
    const list = new LinkedList('abc');
    const iterator = list.values();
    put(list, nodeOf(list, 'b'), nodeOf(list, value));
    expect([...iterator].join('')).toBe('abc');
  });

  it.each([
    ['x', "'x'"],
    [undefined, 'undefined'],
    [{ value: 'x', next: undefined, prev: undefined }, 'an object'],
  ])('refuses %p, and changes nothing', (value, shown) => {
    const list = new LinkedList('abc');
    const iterator = list.values();
    const forValues = method.replace('Node', '');
    expect(() => put(list, nodeOf(list, 'b'), value)).toThrow(
      new TypeError(
        `${method}() takes a node to put in, but got ${shown}. For a value, use ${forValues}().`,
      ),
    );
    expect([...iterator].join('')).toBe('abc');
  });
});

it.each(['insertNodeAfter', 'insertNodeBefore'])(
  '%s() refuses a bad place before the node moves',
  (method) => {
    const [list, other] = [LinkedList.of('a'), LinkedList.of('x', 'y')];
    const iterator = other.values();
    for (const at of [other.headNode, other.tailNode]) {
      expect(() => list[method](at, other.tailNode)).toThrow('but got a node of another list');
    }
    expect([...list, ...iterator]).toEqual(['a', 'x', 'y']);
  },
);

it('finds no value when remove() is given a node', () => {
  const list = LinkedList.of<unknown>('a');
  expect([list.remove(list.headNode), list.size]).toEqual([false, 1]);
});
