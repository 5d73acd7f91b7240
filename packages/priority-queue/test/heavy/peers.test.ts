// The table in docs/migrating.md, run against tinyqueue, heap-js and flatqueue themselves.
import { execFileSync } from 'node:child_process';

// tinyqueue is an ES module, so this runs on the build.
function run(body: string) {
  const script = `
    import TinyQueue from 'tinyqueue';
    import FlatQueue from 'flatqueue';
    import { Heap } from 'heap-js';
    import { PriorityQueue } from './dist/index.js';
    const due = (task) => task.due;
    const compare = (a, b) => a.due - b.due;
    console.log(JSON.stringify((() => { ${body} })()));`;
  return JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '--eval', script], { encoding: 'utf8' }),
  );
}

it('gives what they give, through the mapping', () => {
  const [ours, ...others] = run(`
    const tasks = Array.from({ length: 200 }, (_, i) => ({ due: (i * 37) % 211 }));
    const first = () => tasks.slice(0, 50);
    const heap = new Heap(compare);
    heap.init(first());
    return [
      [new PriorityQueue({ priority: due }, first()), 'enqueue', 'dequeue'],
      [new PriorityQueue({ compare }, first()), 'enqueue', 'dequeue'],
      [new TinyQueue(first(), compare), 'push', 'pop'],
      [heap, 'push', 'pop'],
    ].map(([queue, add, take]) =>
      tasks.slice(50).map((task, i) => (queue[add](task), [queue.peek(), i % 2 && queue[take](), queue.length])),
    );`);
  expect(ours).toHaveLength(150);
  expect(others).toEqual([ours, ours, ours]);
});

it('keeps equal priorities in order, where they do not', () => {
  const [ours, ...theirs] = run(`
    const tasks = [...'abcde'].map((name) => ({ name, due: 1 }));
    return [
      [new PriorityQueue({ priority: due }), 'enqueue', 'dequeue'],
      [new TinyQueue([], compare), 'push', 'pop'],
      [new Heap(compare), 'push', 'pop'],
    ].map(([queue, add, take]) => (tasks.forEach((task) => queue[add](task)), tasks.map(() => queue[take]().name).join('')));`);
  expect(ours).toBe('abcde');
  expect(theirs).not.toContain('abcde');
});

it("has heap-js's other members, but reads in removal order and without emptying", () => {
  expect(
    run(`
      const ours = new PriorityQueue({ priority: (n) => n }).enqueue(3, 2, 1, 4);
      const heap = new Heap();
      for (const n of [3, 2, 1, 4]) heap.push(n);
      return [
        [ours.toArray(), ours.includes(4), ours.remove(4), [...ours], ours.size, [...ours.drain()]],
        [heap.toArray(), heap.contains(4), heap.remove(4), [...heap], heap.size()],
      ];`),
  ).toEqual([
    [[1, 2, 3, 4], true, true, [1, 2, 3], 3, [1, 2, 3]],
    [[1, 3, 2, 4], true, true, [1, 2, 3], 0],
  ]);
});

it('gives what flatqueue gives, through the mapping, but keeps equals in order', () => {
  const [[ours, oursTied], [theirs, theirsTied]] = run(`
    const flat = new FlatQueue();
    const queue = new PriorityQueue({ priority: (item) => item.priority });
    return [
      [(id, priority) => queue.enqueue({ id, priority }), () => [queue.length, queue.frontPriority, queue.peek()?.id, queue.dequeue()?.id], queue],
      [(id, priority) => flat.push(id, priority), () => [flat.length, flat.peekValue(), flat.peek(), flat.pop()], flat],
    ].map(([add, take, either]) => [(id) => (id * 37) % 211, () => 1].map((priorityOf) => {
      add(-1, -1);
      either.clear();
      for (let id = 0; id < 50; id++) add(id, priorityOf(id));
      return Array.from({ length: 51 }, take);
    }));`);
  expect(ours).toEqual(theirs);
  expect(oursTied.slice(0, 50).map((step) => step[3])).toEqual([...Array(50).keys()]);
  expect(theirsTied).not.toEqual(oursTied);
});

it("queues both arguments of a call written as for flatqueue's push", () => {
  expect(run(`return new PriorityQueue({ priority: (n) => n }).enqueue(7, 2).toArray();`)).toEqual([
    2, 7,
  ]);
});

it('has the default order of tinyqueue and heap-js through a comparator', () => {
  expect(
    run(`
      const words = ['pear', 'Fig', 'apple'];
      const [tiny, heap] = [new TinyQueue([...words]), new Heap()];
      heap.init(words);
      const ours = new PriorityQueue({ compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0) }, words);
      return [ours.toArray(), words.map(() => tiny.pop()), words.map(() => heap.pop())];`),
  ).toEqual(Array(3).fill(['Fig', 'apple', 'pear']));
});

it("removes nothing where heap-js's remove() takes the top", () => {
  expect(
    run(`
      const heap = new Heap();
      heap.init([2, 1]);
      const ours = new PriorityQueue({ priority: (n) => n }, [2, 1]);
      return [heap.remove(), heap.toArray(), ours.remove(), ours.toArray()];`),
  ).toEqual([true, [2], false, [1, 2]]);
});

it('throws on the NaN priority and the boolean answer that they take', () => {
  expect(
    run(`
      const before = (a, b) => a > b;
      return [
        () => new FlatQueue().push(1, NaN),
        () => new TinyQueue([1, 2], before),
        () => new Heap(before).init([1, 2]),
        () => new PriorityQueue({ priority: () => NaN }, [1]),
        () => new PriorityQueue({ compare: before }, [1, 2]),
      ].map((action) => { try { return action(), 'taken'; } catch (error) { return error.name; } });`),
  ).toEqual(['taken', 'taken', 'taken', 'TypeError', 'TypeError']);
});

it('gives the order of arrival for some comparators given as priority', () => {
  expect(
    run(`return new PriorityQueue({ priority: (a, b) => (a > b ? 1 : -1) }, [3, 1, 2]).toArray();`),
  ).toEqual([3, 1, 2]);
});
