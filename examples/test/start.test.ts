import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const scratch = mkdtempSync(join(tmpdir(), 'lifofifo-start-'));
afterAll(() => rmSync(scratch, { recursive: true }));

mkdirSync(join(scratch, 'tree/a/b'), { recursive: true });
for (const file of ['x', 'a/y', 'a/b/z']) writeFileSync(join(scratch, 'tree', file), '');
symlinkSync('..', join(scratch, 'tree/a/loop'));

/** Runs the built example, after a module that can plant a fault. */
function start(folder: string, before = '') {
  const args = [
    '--input-type=module',
    '--eval',
    `${before}; await import('./dist/start.js')`,
    '-',
    folder,
  ];
  const env = { ...process.env, INIT_CWD: scratch };
  return spawnSync(process.execPath, args, { encoding: 'utf8', env });
}

it('walks a tree on every backing, and does not follow a loop', () => {
  const { stdout, status } = start('tree');
  for (const backing of [
    'ArrayQueue',
    'ArrayDeque',
    'LinkedQueue',
    'PriorityQueue',
    'ArrayStack',
    'LinkedStack',
    'AsyncQueue',
  ]) {
    expect(stdout).toMatch(new RegExp(`${backing} +6 +3 +\\d+ +yes`));
  }
  expect(status).toBe(0);
});

it('ends on an empty folder', () => {
  mkdirSync(join(scratch, 'empty'));
  const stdout = expect.stringMatching(/4 workers +AsyncQueue +0 +0 +0 +yes/);
  expect(start('empty')).toMatchObject({ status: 0, stdout });
});

it.each([
  ['missing', 'no such folder'],
  ['tree/x', 'not a folder'],
])('gives a one-line error for %s', (folder, cause) => {
  const stderr = `Cannot read ${join(scratch, folder)}: ${cause}.\n`;
  expect(start(folder)).toMatchObject({ status: 1, stdout: '', stderr });
});

it('goes on past a folder that it cannot read', () => {
  // Permissions would not stop root, so the refusal is planted.
  const { stdout, status } = start(
    'tree',
    `import fs from 'node:fs';
     import { syncBuiltinESMExports } from 'node:module';
     const { readdirSync } = fs;
     fs.readdirSync = (path, options) => readdirSync(path.endsWith('/a/b') ? '' : path, options);
     syncBuiltinESMExports()`,
  );
  expect(stdout).toMatch(/unreadable folders: 1.*ArrayQueue +5 +2 /s);
  expect(status).toBe(0);
});

it('fails when the backings disagree', () => {
  const { stdout, status } = start(
    'tree',
    `import { LinkedStack } from '@lifofifo/linked-stack';
     const { pop } = LinkedStack.prototype;
     LinkedStack.prototype.pop = function () { return pop.call(this.swap()); }`,
  );
  expect(stdout).toMatch(/PriorityQueue .* yes\n.*ArrayStack .* NO\n/);
  expect(status).toBe(1);
});

it('fails when the workers miss an entry', () => {
  const { stdout, status } = start(
    'tree',
    `import { AsyncQueue } from '@lifofifo/async-queue';
     const { put } = AsyncQueue.prototype;
     AsyncQueue.prototype.put = function (entry) { return put.call(this, { ...entry, children: [] }); }`,
  );
  expect(stdout).toMatch(/LinkedStack .* yes\n.*AsyncQueue +2 .* NO\n/);
  expect(status).toBe(1);
});
