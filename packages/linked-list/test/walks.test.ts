import { range } from '@lifofifo/testing';
import { playWalks } from '@lifofifo/testing/walk-model';
import fc from 'fast-check';
import { LinkedList } from '../src';
import { BACKWARDS, FORWARDS, rest } from './directions';

// In the titles, "after", "last" and "first" go by the walk's own direction.
describe.each([FORWARDS, BACKWARDS])('$walk()', (names) => {
  /** A list that the walk meets as `a b c d`, its nodes by value, and its methods by the names above. */
  function setUp() {
    const list = new LinkedList();
    const it = { list, remove: (...nodes) => nodes.forEach((node) => list.removeNode(node)) };
    for (const [name, method] of Object.entries(names)) it[name] = list[method].bind(list);
    for (const value of 'abcd') it[value] = it.addLast(value);
    return it;
  }

  describe.each([
    ['has just given b', ({ walk }) => ((walk = walk()), walk.next(), walk.next(), walk)],
    ['was started past b', ({ walkPast, b }) => walkPast(b)],
  ])('that %s', (_how, begin) => {
    it.each([
      ['nothing changes', () => {}, 'cd'],
      ['b is removed', ({ remove, b }) => remove(b), 'cd'],
      ['b and c are removed', ({ remove, b, c }) => remove(b, c), 'd'],
      ['a, b and c are removed', ({ remove, a, b, c }) => remove(a, b, c), 'd'],
      ['c, b and a are removed', ({ remove, a, b, c }) => remove(c, b, a), 'd'],
      ['x is inserted after b', ({ after, b }) => after(b, 'x'), 'xcd'],
      ['x is inserted before c', ({ before, c }) => before(c, 'x'), 'xcd'],
      ['x is inserted before b', ({ before, b }) => before(b, 'x'), 'cd'],
      ['b goes, and x comes after a', (it) => (it.remove(it.b), it.after(it.a, 'x')), 'xcd'],
      ['x is added last', ({ addLast }) => addLast('x'), 'cdx'],
      ['b is moved to be last', ({ toLast, b }) => toLast(b), 'cdb'],
      ['b is moved to be first', ({ toFirst, b }) => toFirst(b), 'cd'],
      ['b is moved to another list', ({ b }) => LinkedList.of('y').prependNode(b), 'cd'],
      ['a and b go, and x is added first', (it) => (it.remove(it.a, it.b), it.addFirst('x')), 'cd'],
      [
        'a and b go, and x comes before c',
        (it) => (it.remove(it.a, it.b), it.before(it.c, 'x')),
        'cd',
      ],
      ['all is cleared, and x added last', (it) => (it.list.clear(), it.addLast('x')), 'x'],
      ['all is cleared, and x added first', (it) => (it.list.clear(), it.addFirst('x')), ''],
    ])('goes on rightly when %s', (_change, change, expected) => {
      const subject = setUp();
      const walk = begin(subject);
      change(subject);
      expect(rest(walk)).toBe(expected);
    });

    it('throws at each step after reverse()', () => {
      const subject = setUp();
      const walk = begin(subject);
      subject.list.reverse().reverse();
      const error = new TypeError(
        'The list was reversed during a walk, which has no direction left.',
      );
      expect(() => walk.next()).toThrow(error);
      expect(() => walk.next()).toThrow(TypeError);
      expect(rest(subject.walk())).toBe('abcd');
    });
  });

  it('begins at its first step', () => {
    const { list, walk, addLast } = setUp();
    const early = walk();
    addLast('x');
    list.reverse();
    expect(rest(early)).toBe('xdcba');
  });

  it('stays finished', () => {
    const { list, walk, addLast } = setUp();
    const finished = walk();
    rest(finished);
    addLast('x');
    list.reverse();
    expect(finished.next()).toEqual({ value: undefined, done: true });
  });

  it('works on frozen nodes, and leaves a removed one without links', () => {
    const { walk, remove, a, b, c, d } = setUp();
    [a, b, c, d].forEach(Object.freeze);
    const seen = Array.from(walk(), (node) => (remove(node), [node.value, node.next, node.prev]));
    expect(seen).toEqual([...'abcd'].map((value) => [value, undefined, undefined]));
  });

  it('is no change for the value iterators, which still fail fast', () => {
    const { list, walk, remove, b } = setUp();
    const values = list.values();
    rest(walk());
    expect(values.next().done).toBe(false);
    remove(b);
    expect(() => values.next()).toThrow(/changed during iteration/);
  });

  it('shows no field, and inherits what iterators do', () => {
    const walk = setUp().walk();
    const builtIn = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
    expect([JSON.stringify(walk), {}.isPrototypeOf.call(builtIn, walk)]).toEqual(['{}', true]);
  });
});

it('removes the even ones, where a loop by next stops at the first', () => {
  const [walked, looped] = [new LinkedList(range(6, 1)), new LinkedList(range(6, 1))];
  for (const node of walked.nodes()) if (node.value % 2 === 0) walked.removeNode(node);
  for (let node = looped.headNode; node; node = node.next) {
    if (node.value % 2 === 0) looped.removeNode(node);
  }
  expect(walked.toArray()).toEqual([1, 3, 5]);
  expect(looped.toArray()).toEqual([1, 3, 4, 5, 6]);
});

it('runs every job, when each removes itself at once and appends its children', () => {
  const jobs = LinkedList.of(1);
  const ran = Array.from(jobs.nodes(), (node) => {
    const n = jobs.removeNode(node);
    if (n < 64) jobs.appendAll([2 * n, 2 * n + 1]);
    return n;
  });
  expect(ran).toEqual(range(127, 1));
});

it("meets every rule once, when an inner walk merges neighbours and removes the outer one's node", () => {
  const rules = new LinkedList([...'aaabccdaa'].map((text, id) => ({ text, id })));
  const met = Array.from(rules.nodes(), (rule) => {
    for (const later of rules.nodesAfter(rule)) {
      if (later.value.text[0] !== rule.value.text[0]) break;
      later.value.text += rules.removeNode(later.prev).text;
    }
    return rule.value.id;
  });
  // Rule 1 was merged away before the outer walk came to it.
  expect(met).toEqual([0, 2, 3, 4, 5, 6, 7, 8]);
  expect(rules.toArray().map(({ text }) => text)).toEqual(['aaa', 'b', 'cc', 'd', 'aa']);
});

it('matches a model of two lists, under every change', () => {
  const given = range(300, 1).reduce((sum, seed) => sum + playWalks(LinkedList, seed), 0);
  expect(given).toBeGreaterThan(5000);
});

it('has a model that would catch a loop by next', () => {
  class Naive extends LinkedList {
    *nodes() {
      for (let node = this.headNode; node; node = node.next) yield node;
    }
  }
  expect(() => range(20, 1).forEach((seed) => playWalks(Naive, seed))).toThrow(/a walk gave/);
});

it("agrees with a Set's iterator, under the changes that a Set has", () => {
  const names = ['add', 'add', 'delete', 'readd', 'open', 'step', 'step', 'step', 'clear'];
  const steps = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(9)), { size: 'large' });
  const property = fc.property(steps, (steps) => {
    const [set, list] = [new Set(), new LinkedList()];
    const pairs = [[set.values(), list.nodes()]];
    for (const [name, n] of steps) {
      if (name === 'delete' || name === 'readd') expect(list.remove(n)).toBe(set.delete(n));
      if (name.endsWith('add') && !set.has(n)) list.append((set.add(n), n));
      if (name === 'clear' && n === 0) [set, list].forEach((each) => each.clear());
      if (name === 'open') pairs.push([set.values(), list.nodes()]);
      const [theirs, ours] = pairs[n % pairs.length];
      if (name === 'step') expect(ours.next().value?.value).toBe(theirs.next().value);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('keeps the place of a walk at every node, as the nodes leave one by one', () => {
  const list = new LinkedList(range(2000));
  const walks = Array.from(list.nodes(), (node) => list.nodesAfter(node));
  while (list.size > 0) list.removeTail();
  list.append('x');
  expect(walks.map(rest)).toEqual(Array(2000).fill('x'));
});
