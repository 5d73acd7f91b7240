import fc from 'fast-check';
import { LinkedList, type ListNode } from '../src';

type Node = ListNode<unknown>;

/** Each acts on the list and on an array of its nodes. `i` picks a node, when there is one. */
type Operation = (list: LinkedList<unknown>, nodes: Node[], i: number, value: unknown) => void;

const matches = (value: unknown) => (other: unknown) => [value].includes(other);

const onAnyList: Record<string, Operation> = {
  append: (list, nodes, _, value) => nodes.push(list.append(value)),
  prepend: (list, nodes, _, value) => nodes.unshift(list.prepend(value)),
  removeHead: (list, nodes) => expect(list.removeHead()).toBe(nodes.shift()?.value),
  removeTail: (list, nodes) => expect(list.removeTail()).toBe(nodes.pop()?.value),
  reverse: (list, nodes) => expect(list.reverse()).toBe(nodes.reverse() && list),
  clear: (list, nodes, i) => i === 0 && list.clear() && nodes.splice(0),
  findNode(list, nodes, _, value) {
    expect(list.findNode(matches(value))).toBe(nodes.find((node) => matches(value)(node.value)));
  },
  remove(list, nodes, _, value) {
    const index = nodes.findIndex((node) => matches(value)(node.value));
    expect(list.remove(value)).toBe(index >= 0);
    if (index >= 0) nodes.splice(index, 1);
  },
  removeWhere(list, nodes, _, value) {
    const kept = nodes.filter((node) => !matches(value)(node.value));
    expect(list.removeWhere(matches(value))).toBe(nodes.length - kept.length);
    nodes.splice(0, Infinity, ...kept);
  },
};

const onNode: Record<string, Operation> = {
  insertAfter: (list, nodes, i, value) => nodes.splice(i + 1, 0, list.insertAfter(nodes[i], value)),
  insertBefore: (list, nodes, i, value) => nodes.splice(i, 0, list.insertBefore(nodes[i], value)),
  removeNode: (list, nodes, i) =>
    expect(list.removeNode(nodes[i])).toBe(nodes.splice(i, 1)[0].value),
  moveToHead(list, nodes, i) {
    expect(list.moveToHead(nodes[i])).toBe(list);
    nodes.unshift(...nodes.splice(i, 1));
  },
  moveToTail(list, nodes, i) {
    expect(list.moveToTail(nodes[i])).toBe(list);
    nodes.push(...nodes.splice(i, 1));
  },
};

const same = (a: unknown[], b: unknown[]) =>
  a.length === b.length && a.every((x, i) => Object.is(x, b[i]));

function walk(node: Node | undefined, link: 'next' | 'prev') {
  const nodes: Node[] = [];
  for (; node && nodes.length < 1000; node = node[link]) nodes.push(node);
  return nodes;
}

it('matches an array of nodes, walked both ways after each step', () => {
  const step = fc.tuple(
    fc.constantFrom(...Object.keys({ ...onAnyList, ...onNode }), 'append', 'prepend'),
    fc.nat(50),
    fc.constantFrom(1, 2, 3, 0, -0, NaN, undefined, null),
  );
  const property = fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
    const list = new LinkedList();
    const nodes: Node[] = [];
    const given = new Map<Node, unknown>();
    for (const [name, pick, value] of steps) {
      if (name in onNode && nodes.length === 0) continue;
      const [before, iterator] = [[...nodes], list.reversed()];
      (onNode[name] ?? onAnyList[name])(list, nodes, pick % nodes.length, value);
      for (const node of nodes) if (!given.has(node)) given.set(node, value);

      const values = nodes.map((node) => given.get(node));
      expect({
        forwards: same(walk(list.headNode, 'next'), nodes),
        backwards: same(walk(list.tailNode, 'prev').reverse(), nodes),
        values: same([...list], values) && same([...list.reversed()].reverse(), values),
        ends: same([list.head, list.tail, list.size], [values[0], values.at(-1), values.length]),
        owned: [...given.keys()].every((node) => list.hasNode(node) === nodes.includes(node)),
        freed: [...given.keys()].every((node) => list.hasNode(node) || !(node.next ?? node.prev)),
      }).toEqual({
        forwards: true,
        backwards: true,
        values: true,
        ends: true,
        owned: true,
        freed: true,
      });

      if (same(before, nodes)) expect([...iterator]).toHaveLength(nodes.length);
      else expect(() => iterator.next()).toThrow(TypeError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
