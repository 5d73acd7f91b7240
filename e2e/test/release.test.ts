import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newClone, newProject, packages, readJson } from '../support/places';
import { run } from '../support/shell';
import { startRegistry } from '../support/verdaccio';

let registry: Awaited<ReturnType<typeof startRegistry>>;
let clone: string;
const published = {};

beforeAll(async () => {
  registry = await startRegistry();
  clone = newClone('release');
  run(clone, ['pnpm', 'install', '--frozen-lockfile', '--prefer-offline', '--ignore-scripts']);
  const pnpm = (...args: string[]) => run(clone, ['pnpm', ...args], registry.env);

  // Nothing may be published unless both clients point at the test's own registry.
  for (const client of ['npm', 'pnpm']) {
    for (const key of ['registry', '@lifofifo:registry']) {
      expect(run(clone, [client, 'config', 'get', key], registry.env)).toBe(registry.url);
    }
  }

  // The rehearsal starts from today's versions, whatever changesets are waiting.
  const changesets = join(clone, '.changeset');
  for (const file of readdirSync(changesets)) {
    if (file.endsWith('.md')) rmSync(join(changesets, file));
  }
  pnpm('release');

  // A major step, as that is the one that takes dependants out of their range.
  writeFileSync(
    join(changesets, 'rehearsal.md'),
    "---\n'@lifofifo/array-deque': major\n---\n\nRehearse.\n",
  );
  pnpm('changeset', 'version');
  run(clone, ['git', 'add', '--all']);
  run(clone, ['git', 'commit', '--no-gpg-sign', '--message=Version the packages']);
  pnpm('release');

  for (const name of packages) {
    published[name] = (await (await fetch(`${registry.url}@lifofifo/${name}`)).json()).versions;
  }
});

afterAll(() => registry.stop());

it('gives a new version to the changed package and its dependants only', () => {
  const counts = packages.map((name) => Object.keys(published[name]).length);
  expect(counts).toEqual(
    packages.map((name) => (['array-deque', 'bounded'].includes(name) ? 2 : 1)),
  );
  expect(readFileSync(join(clone, 'packages/array-deque/CHANGELOG.md'), 'utf8')).toContain(
    'Rehearse.',
  );
});

it('leaks no workspace range', () => {
  const version = (name: string) => readJson(clone, 'packages', name, 'package.json').version;
  expect(JSON.stringify(published)).not.toContain('workspace:');
  expect(published['bounded'][version('bounded')].dependencies['@lifofifo/array-deque']).toBe(
    `^${version('array-deque')}`,
  );
});

it('installs array-queue with contract and nothing else', () => {
  const project = newProject('from-registry');
  run(
    project,
    ['npm', 'install', '--no-audit', '--no-update-notifier', '@lifofifo/array-queue'],
    registry.env,
  );
  expect(Object.keys(readJson(project, 'package-lock.json').packages)).toEqual([
    '',
    'node_modules/@lifofifo/array-queue',
    'node_modules/@lifofifo/contract',
  ]);
  const script = `require('@lifofifo/array-queue').ArrayQueue.of(1, 2)`;
  expect(run(project, ['node', '--print', script])).toBe('ArrayQueue(2) [ 1, 2 ]');
});
