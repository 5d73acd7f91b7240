// A seeded model test of two lists with many open walks. It needs no test runner, so that every runtime
// can run it.
import { sameIn, seeded } from './seeded.js';

/** A list as an array of its nodes. A walk is a count of the nodes behind it. */
class Model {
  nodes = [];
  walks = [];

  constructor(list) {
    this.list = list;
  }

  begun() {
    return this.walks.filter(({ behind }) => behind !== undefined);
  }

  /** `end` says which end an empty list is entered from. */
  insert(index, node, end) {
    const { length } = this.nodes;
    for (const walk of this.begun()) {
      const depth = walk.forwards ? index : length - index;
      const atItsStart = length > 0 ? depth === 0 : end === (walk.forwards ? 'head' : 'tail');
      if (depth < walk.behind || atItsStart) walk.behind++;
    }
    this.nodes.splice(index, 0, node);
  }

  remove(node) {
    const index = this.nodes.indexOf(node);
    if (index < 0) return;
    for (const walk of this.begun()) {
      if ((walk.forwards ? index : this.nodes.length - 1 - index) < walk.behind) walk.behind--;
    }
    this.nodes.splice(index, 1);
  }

  step(walk) {
    if (walk.outcome) return walk.outcome;
    walk.behind ??= 0;
    const node = this.nodes[walk.forwards ? walk.behind : this.nodes.length - 1 - walk.behind];
    walk.behind++;
    return node?.value ?? (walk.outcome = 'done');
  }
}

/** Plays one random sequence of calls, and throws at a difference. Returns how many nodes walks gave. */
export function playWalks(LinkedList, seed) {
  const { below, pick } = seeded(seed);
  const same = sameIn(`Seed ${seed}`);
  const models = [new Model(new LinkedList()), new Model(new LinkedList())];
  const everyNode = [];
  let given = 0;

  const fresh = (model, index, add, end) => {
    everyNode.push(add(everyNode.length));
    model.insert(index, everyNode.at(-1), end);
  };
  /** Models a move of `node` to the gap that now lies before `index`. */
  const move = (model, index, node, end) => {
    const from = model.nodes.indexOf(node);
    if (from >= 0 && (from === index || from === index - 1)) return;
    for (const each of models) each.remove(node);
    model.insert(from >= 0 && from < index ? index - 1 : index, node, end);
  };
  const removeAll = (model, nodes) => nodes.forEach((node) => model.remove(node));
  const open = (model, iterator, forwards, behind) =>
    model.walks.push({ iterator, forwards, behind });

  function step(model) {
    const walk = pick(model.walks.slice(-12));
    if (!walk) return;
    let outcome;
    try {
      const { value, done } = walk.iterator.next();
      outcome = done ? 'done' : value.value;
      if (!done) same('a walk gave the very node', value === everyNode[outcome], true);
    } catch (error) {
      outcome = error.name;
    }
    same('a walk gave', outcome, model.step(walk));
    if (typeof outcome === 'number') given++;
  }

  // prettier-ignore
  const onAnyList = [
    (m, list) => fresh(m, list.size, (value) => list.append(value), 'tail'),
    (m, list) => fresh(m, 0, (value) => list.prepend(value), 'head'),
    (m, list) => fresh(m, list.size, (value) => list.appendAll([value]).tailNode, 'tail'),
    (m, list, node) => node && (move(m, list.size, node, 'tail'), list.appendNode(node)),
    (m, list, node) => node && (move(m, 0, node, 'head'), list.prependNode(node)),
    (m, list) => open(m, list.nodes(), true),
    (m, list) => open(m, list.reversedNodes(), false),
  ];
  // prettier-ignore
  const atNode = [
    (m, list, _, at, i) => fresh(m, i + 1, (value) => list.insertAfter(at, value)),
    (m, list, _, at, i) => fresh(m, i, (value) => list.insertBefore(at, value)),
    (m, list, node, at, i) => (move(m, i + 1, node), list.insertNodeAfter(at, node)),
    (m, list, node, at, i) => (move(m, i, node), list.insertNodeBefore(at, node)),
    (m, list, _, at) => (move(m, 0, at), list.moveToHead(at)),
    (m, list, _, at) => (move(m, list.size, at), list.moveToTail(at)),
    (m, list, _, at) => (m.remove(at), list.removeNode(at)),
    (m, list, _, at) => (m.remove(at), list.remove(at.value)),
    (m, list) => (m.remove(m.nodes[0]), list.removeHead()),
    (m, list) => (m.remove(m.nodes.at(-1)), list.removeTail()),
    (m, list) => (m.remove(m.nodes[0]), list.drain().next()),
    (m, list, _, at, i) => open(m, list.nodesAfter(at), true, i + 1),
    (m, list, _, at, i) => open(m, list.nodesBefore(at), false, list.size - i),
  ];
  const rare = [
    (m, list) => (removeAll(m, [...m.nodes]), list.clear()),
    (m, list) => {
      const odd = m.nodes.filter(({ value }) => value % 2);
      removeAll(m, odd);
      list.removeWhere((value) => value % 2);
    },
    (m, list) => {
      if (list.size > 1) for (const walk of m.begun()) walk.outcome ??= 'TypeError';
      m.nodes.reverse();
      list.reverse();
    },
  ];

  for (let turn = 0; turn < 400; turn++) {
    const model = pick(models);
    const { list, nodes } = model;
    const kind = below(40);
    const i = below(nodes.length || 1);
    if (kind === 0) pick(rare)(model, list);
    else if (kind < 18) step(model);
    else if (kind < 27 || nodes.length === 0) pick(onAnyList)(model, list, pick(everyNode));
    else pick(atNode)(model, list, pick(everyNode), nodes[i], i);

    for (const { list, nodes } of models) {
      const values = nodes.map(({ value }) => value);
      same('the list holds', [list.size, ...list], [values.length, ...values]);
      same('backwards it holds', [...list.reversed()].reverse(), values);
      same('its nodes number', everyNode.filter((node) => list.hasNode(node)).length, list.size);
    }
  }
  return given;
}
