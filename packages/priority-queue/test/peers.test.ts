// The table in docs/migrating.md, run against tinyqueue and heap-js themselves.
import { execFileSync } from 'node:child_process';

// tinyqueue is an ES module, so this runs on the build.
function run(body: string) {
  const script = `
    import TinyQueue from 'tinyqueue';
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
  const [ours, tiny, heap] = run(`
    const tasks = Array.from({ length: 200 }, (_, i) => ({ due: (i * 37) % 211 }));
    const first = () => tasks.slice(0, 50);
    const heap = new Heap(compare);
    heap.init(first());
    return [
      [new PriorityQueue({ priority: due }, first()), 'enqueue', 'dequeue'],
      [new TinyQueue(first(), compare), 'push', 'pop'],
      [heap, 'push', 'pop'],
    ].map(([queue, add, take]) =>
      tasks.slice(50).map((task, i) => (queue[add](task), [queue.peek(), i % 2 && queue[take](), queue.length])),
    );`);
  expect(ours).toHaveLength(150);
  expect([tiny, heap]).toEqual([ours, ours]);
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
