import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newClone, newProject, packages, readJson, scratch } from '../support/places';
import { run } from '../support/shell';
import { startRegistry } from '../support/verdaccio';

let registry: Awaited<ReturnType<typeof startRegistry>>;
let clone: string;
const published = {};
/** What the release check said, by the state of the clone. */
const verdicts: Record<string, string> = {};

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

  pnpm(
    '--filter=./packages/*',
    'exec',
    'sh',
    '-c',
    `pnpm pack --out "${scratch('last')}/$(basename "$PWD").tgz"`,
  );

  const check = () =>
    run(clone, ['sh', '-c', 'pnpm release:check "$0" || echo failed', scratch('last')]);
  function checkWith(file: string, from: string, to: string) {
    const path = join(clone, 'packages', file);
    const source = readFileSync(path, 'utf8');
    writeFileSync(path, source.replace(from, to));
    const verdict = check();
    writeFileSync(path, source);
    return verdict;
  }
  verdicts.shared = checkWith(
    'contract/src/internal/options.ts',
    'options first, such',
    'its options first, such',
  );

  writeFileSync(
    join(changesets, 'rehearsal.md'),
    "---\n'@lifofifo/array-stack': minor\n---\n\nRehearse.\n",
  );
  verdicts.needless = check();

  // `compat` holds a copy of the class, so a change to that would rightly release `compat` too.
  appendFileSync(join(clone, 'packages/array-stack/src/index.ts'), 'export const rehearsed = 1;');
  verdicts.withChangeset = check();
  pnpm('changeset', 'version');
  run(clone, ['git', 'add', '--all']);
  run(clone, ['git', 'commit', '--no-gpg-sign', '--message=Version the packages']);
  verdicts.versioned = check();
  pnpm('release');

  for (const name of packages) {
    published[name] = (await (await fetch(`${registry.url}@lifofifo/${name}`)).json()).versions;
  }
});

afterAll(() => registry.stop());

describe('the release check', () => {
  const faultsIn = (verdict: string) => verdict.match(/^([\w-]+: its build .*|failed)$/gm);

  it('names each package that holds a changed piece of shared code', () => {
    const changed = ['async-queue', 'bounded', 'contract', 'priority-queue'];
    expect(faultsIn(verdicts.shared)).toEqual([
      ...changed.map((name) => `${name}: its build has changed, so it needs a changeset.`),
      'failed',
    ]);
  });

  it('refuses a changeset for a build that is the same', () => {
    expect(faultsIn(verdicts.needless)).toEqual([
      'array-stack: its build is the same, so it must not be released.',
      'failed',
    ]);
  });

  it.each(['withChangeset', 'versioned'])('passes a changed package: %s', (state) => {
    expect(verdicts[state]).toMatch(/exactly the packages whose build changed\.$/);
  });
});

it('publishes the changed package, and nothing else', () => {
  const counts = packages.map((name) => Object.keys(published[name]).length);
  expect(counts).toEqual(packages.map((name) => (name === 'array-stack' ? 2 : 1)));
  expect(readFileSync(join(clone, 'packages/array-stack/CHANGELOG.md'), 'utf8')).toContain(
    'Rehearse.',
  );
});

it('leaks no workspace range', () => {
  expect(JSON.stringify(published)).not.toContain('workspace:');
});

it.each([
  ['array-queue', 'ArrayQueue', []],
  ['linked-queue', 'LinkedQueue', ['linked-list']],
])('installs %s with nothing that it does not need', (name, exported, needed) => {
  const project = newProject(`from-registry-${name}`);
  run(
    project,
    ['npm', 'install', '--no-audit', '--no-update-notifier', `@lifofifo/${name}`],
    registry.env,
  );
  expect(Object.keys(readJson(project, 'package-lock.json').packages)).toEqual([
    '',
    ...[...needed, name].map((each) => `node_modules/@lifofifo/${each}`),
  ]);
  const script = `require('@lifofifo/${name}').${exported}.of(1, 2)`;
  expect(run(project, ['node', '--print', script])).toBe(`${exported}(2) [ 1, 2 ]`);
});
