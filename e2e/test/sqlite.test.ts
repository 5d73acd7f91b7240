import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { buildSync } from 'esbuild';
import { runtime } from '../support/on-demand';
import { fixture, installed, repository } from '../support/places';
import { cleanEnv, run } from '../support/shell';

const folder = installed('sqlite');
const node = runtime('node@26');

beforeAll(() => {
  cpSync(fixture('sqlite'), folder, { recursive: true });
  buildSync({ entryPoints: [join(repository, 'examples/src/sqlite-queue.ts')], outdir: folder });
});

it('passes the suite', () => {
  const printed = run(folder, [node, '--test', '--test-reporter=tap', 'suite.test.js']);
  expect(Number(/^# pass (\d+)$/m.exec(printed)?.[1])).toBeGreaterThan(120);
});

it('resumes after its process is killed in a job, and loses none', async () => {
  const env = { ...cleanEnv, STALL_IN: 'b' };
  const worker = spawn(node, ['worker.js', 'a', 'b', 'c'], { cwd: folder, env });
  const exited = once(worker, 'exit');
  const before: string[] = [];
  for await (const line of createInterface(worker.stdout)) {
    before.push(line);
    if (line === 'began b') worker.kill('SIGKILL');
  }
  expect([before, await exited]).toEqual([
    ['began a', 'finished a', 'began b'],
    [null, 'SIGKILL'],
  ]);
  const after = run(folder, [node, 'worker.js', 'd']).split('\n');
  expect(after).toEqual([...'bcd'].flatMap((job) => [`began ${job}`, `finished ${job}`]));
  expect(run(folder, [node, 'worker.js'])).toBe('');
});
