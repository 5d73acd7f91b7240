// The table in docs/migrating.md, run against yocto-queue itself.
import { execFileSync } from 'node:child_process';

/** What a function gives for theirs and for ours. Theirs is an ES module, so this runs on the build. */
function onBoth(use: (queue) => unknown) {
  const script = `
    import Queue from 'yocto-queue';
    import { ArrayQueue } from './dist/index.js';
    console.log(JSON.stringify([new Queue(), new ArrayQueue()].map(${use})));`;
  return JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '--eval', script], { encoding: 'utf8' }),
  );
}

it('has the same members', () => {
  const results = onBoth((q) => {
    for (const n of [1, 2, 3]) q.enqueue(n);
    const seen = [q.dequeue(), q.peek(), q.size, [...q], [...q.drain()], q.size];
    q.enqueue(4);
    q.clear();
    return [...seen, q.size];
  });
  expect(results).toEqual(Array(2).fill([1, 2, 2, [2, 3], [2, 3], 0, 0]));
});

it('differs in returning itself', () => {
  expect(onBoth((q) => [q.enqueue(1) === q, q.clear() === q])).toEqual([
    [false, false],
    [true, true],
  ]);
});

it('differs when enqueue is given to forEach', () => {
  expect(onBoth((q) => (['a'].forEach(q.enqueue, q), [...q]))).toEqual([['a'], ['a', 0, ['a']]]);
});

it('differs on enqueuing during a loop', () => {
  const results = onBoth((q) => {
    q.enqueue(1);
    try {
      for (const n of q) if (n === 1) q.enqueue(2);
      return q.size;
    } catch (error) {
      return (error as Error).name;
    }
  });
  expect(results).toEqual([2, 'TypeError']);
});
