import { execFileSync } from 'node:child_process';
import { collected } from '@lifofifo/testing';
import { AsyncQueue } from '../../src';
import { full } from '../support';

/** Runs a script on the build. An unhandled rejection fails it, and so does a timer that is left. */
function run(script) {
  const prelude = `import { AsyncQueue } from './dist/index.js';
    process.on('warning', (warning) => { throw warning; });`;
  const args = ['--expose-gc', '--input-type=module', '--eval', prelude + script];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 60_000 }));
}

it('keeps no waiter after 100,000 aborts of a take, or returns from an iterator', () => {
  const [bytes, taken] = run(`
    const queue = new AsyncQueue();
    const heap = () => (gc(), gc(), process.memoryUsage().heapUsed);
    const before = heap();
    for (let i = 0; i < 100_000; i++) {
      const controller = new AbortController();
      const take = queue.take(controller).catch(() => {});
      controller.abort(0);
      const iterator = queue.values();
      await Promise.all([take, iterator.next(), iterator.return()]);
    }
    console.log(JSON.stringify([heap() - before, queue.tryPut('x') && await queue.take()]));`);
  expect(bytes / 100_000).toBeLessThan(16);
  expect(taken).toBe('x');
});

it('leaves no unhandled rejection, warning or handle', () => {
  const resources = run(`
    const [idle, busy, { signal }] = [new AsyncQueue(), new AsyncQueue(), new AbortController()];
    idle.values();
    idle.close(new Error('nobody is taking'));
    for (let i = 0; i < 2000; i++) busy.take({ signal });
    const resources = process.getActiveResourcesInfo().filter((name) => /Time|Immediate/.test(name));
    await new Promise(setImmediate);
    console.log(JSON.stringify(resources));`);
  expect(resources).toEqual([]);
});

it('leaves no unhandled rejection when it is called from inside', () => {
  const meddled = run(`
    const { ArrayQueue } = await import('@lifofifo/array-queue');
    const { playMeddling } = await import('@lifofifo/testing/async-meddling.js');
    let meddled = 0;
    for (let seed = 1; seed <= 200; seed++) {
      meddled += await playMeddling({ AsyncQueue, ArrayQueue }, 'ArrayQueue', seed);
    }
    console.log(meddled);`);
  expect(meddled).toBeGreaterThan(2000);
});

it('frees a value that was handed over or kept out, while the iterator and the signal live', async () => {
  const [idle, crowded] = [new AsyncQueue(), full(0)];
  const [aborted, alive] = [new AbortController(), new AbortController()];
  const iterator = idle.values(alive);
  const refs = await (async () => {
    const values = [{}, {}, {}];
    const calls = [iterator.next(), crowded.put(values[1], aborted), crowded.put(values[2], alive)];
    idle.tryPut(values[0]);
    aborted.abort('why');
    await Promise.allSettled([...calls, crowded.take(), crowded.take()]);
    return values.map((value) => new WeakRef(value));
  })();
  expect(await collected(refs)).toEqual([true, true, true]);
  expect([await iterator.return(), crowded.size]).toEqual([{ value: undefined, done: true }, 0]);
});
