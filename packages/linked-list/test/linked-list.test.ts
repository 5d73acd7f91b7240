import { describeClass } from '@lifofifo/testing';
import { reactive } from 'vue';
import { LinkedList } from '../src';

describeClass(LinkedList);

it('removes its only value, and goes on', () => {
  const list = LinkedList.of('a');
  expect(list.remove('a')).toBe(true);
  list.append('b');
  expect(list.toArray()).toEqual(['b']);
});

it('removes every match, from the head on', () => {
  const list = LinkedList.of(2, 4, 5, 6);
  expect(list.removeWhere((n) => n % 2 === 0)).toBe(3);
  expect(list.toArray()).toEqual([5]);
});

describe.each([
  'insertAfter',
  'insertBefore',
  'moveToHead',
  'moveToTail',
  'removeNode',
  'insertNodeAfter',
  'insertNodeBefore',
  'nodesAfter',
  'nodesBefore',
])('%s()', (method) => {
  const strangers: [string, (list: LinkedList<number>) => unknown, string][] = [
    [
      'a removed node',
      (list) => {
        const node = list.append(9);
        list.removeNode(node);
        return node;
      },
      'a node that has been removed',
    ],
    [
      'a node from before clear()',
      (list) => {
        const node = list.headNode;
        list.clear().append(1);
        return node;
      },
      'a node that has been removed',
    ],
    ["its clone's node", (list) => list.clone().headNode, 'a node of another list'],
    ['a copy of a node', (list) => ({ ...list.headNode, next: list.tailNode }), 'an object'],
    ['an heir of a node', (list) => Object.create(list.headNode!), 'an object'],
    ['a proxy of a node', (list) => new Proxy(list.headNode!, {}), 'an object'],
    ['a value', () => 1, '1'],
    ['null', () => null, 'null'],
    ['undefined', () => undefined, 'undefined'],
  ];

  it.each(strangers)('refuses %s, and changes nothing', (_name, obtain, got) => {
    const list = LinkedList.of(1, 2);
    const node = obtain(list);
    const [before, iterator] = [list.toArray(), list.values()];
    expect(list.hasNode(node as never)).toBe(false);
    expect(() => list[method](node, 0)).toThrow(TypeError);
    expect(() => list[method](node, 0)).toThrow(
      `${method}() takes a node of this list, but got ${got}.`,
    );
    expect([list.size, [...iterator]]).toEqual([before.length, before]);
  });
});

describe.each(['findNode', 'removeWhere'])('%s()', (method) => {
  it('refuses what is not a function, even when empty', () => {
    expect(() => new LinkedList()[method](1)).toThrow(`${method}() takes a function, but got 1.`);
  });

  it('passes each value alone', () => {
    const predicate = jest.fn();
    LinkedList.of(1, 2)[method](predicate);
    expect(predicate.mock.calls).toEqual([[1], [2]]);
  });

  it.each([true, false])('fails when a predicate that says %s changes the list', (answer) => {
    const list = LinkedList.of(1);
    const predicate = () => (list.removeHead(), answer);
    expect(() => list[method](predicate)).toThrow(/changed during iteration/);
    expect([list.size, list.toArray()]).toEqual([0, []]);
  });
});

describe('a node', () => {
  it('has a writable value, and links that are not', () => {
    const list = LinkedList.of(1, 2);
    const node = list.headNode!;
    node.value = 5;
    expect([Reflect.set(node, 'next', undefined), Reflect.set(node, 'prev', node)]).toEqual([
      false,
      false,
    ]);
    expect(list.toArray()).toEqual([5, 2]);
  });

  it("stays valid inside Vue's reactive()", () => {
    const list = LinkedList.of(1);
    expect(list.hasNode(reactive({ node: list.headNode! }).node)).toBe(true);
  });
});
