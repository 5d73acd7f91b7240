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
  expect(Number(/^# pass (\d+)$/m.exec(printed)?.[1])).toBeGreaterThan(70);
});

it('refuses a second process, and resumes with no job lost after the first is killed', async () => {
  const env = { ...cleanEnv, STALL_IN: 'b' };
  const worker = spawn(node, ['worker.js', 'a', 'b', 'c'], { cwd: folder, env });
  const exited = once(worker, 'exit');
  const before: string[] = [];
  for await (const line of createInterface(worker.stdout)) {
    before.push(line);
    if (line !== 'began b') continue;
    try {
      expect(() => run(folder, [node, 'worker.js', 'x'])).toThrow('database is locked');
    } finally {
      worker.kill('SIGKILL');
    }
  }
  expect([before, await exited]).toEqual([
    ['began a', 'finished a', 'began b'],
    [null, 'SIGKILL'],
  ]);
  const after = run(folder, [node, 'worker.js', 'd']).split('\n');
  expect(after).toEqual([...'bcd'].flatMap((job) => [`began ${job}`, `finished ${job}`]));
  expect(run(folder, [node, 'worker.js'])).toBe('');
});

it('locks a file that it has only opened', () => {
  const script = `import { SqliteQueue } from './sqlite-queue.js';
    import { spawnSync } from 'node:child_process';
    new SqliteQueue('jobs.db').close();
    const held = new SqliteQueue('jobs.db');
    console.log(String(spawnSync(process.execPath, ['worker.js']).stderr), held.size);`;
  expect(run(folder, [node, '--input-type=module', '--eval', script])).toMatch(
    'database is locked',
  );
});

it.each([
  ['fs', "copyFileSync('jobs.db', 'copy.db')", false],
  ['VACUUM INTO', `database.exec("VACUUM INTO 'backup.db'")`, true],
])('after a copy by %s in the process that has the file', (_way, copy, isLocked) => {
  const script = `import { SqliteQueue } from './sqlite-queue.js';
    import { spawnSync } from 'node:child_process';
    import { copyFileSync } from 'node:fs';
    import { DatabaseSync } from 'node:sqlite';
    // The queue's own database is the one on which it prepares its statements.
    let database;
    const { prepare } = DatabaseSync.prototype;
    DatabaseSync.prototype.prepare = function (sql) { return prepare.call((database = this), sql); };
    const held = new SqliteQueue('jobs.db');
    ${copy};
    console.log(String(spawnSync(process.execPath, ['worker.js']).stderr), held.size);`;
  const printed = run(folder, [node, '--input-type=module', '--eval', script]);
  expect(printed.includes('database is locked')).toBe(isLocked);
});
