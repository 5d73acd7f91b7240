// A rehearsal of CONTRIBUTING.md's "Releasing", against a registry on loopback. Each part goes on from
// the state that the one before it left.
import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { newProject, packages, readJson } from '../support/places';
import { run } from '../support/shell';
import { startRegistry } from '../support/verdaccio';
import { newWorkspace, whileEdited } from '../support/workspace';

const clone = newWorkspace('release');
let registry: Awaited<ReturnType<typeof startRegistry>>;

const pnpm = (...args: string[]) => run(clone, ['pnpm', ...args], registry.env);
const git = (...args: string[]) => run(clone, ['git', ...args]);
const inPackage = (...path: string[]) => join(clone, 'packages', ...path);
const manifestOf = (name: string) => readJson(inPackage(name, 'package.json'));
const changedFiles = () => git('diff', '--name-only', 'HEAD').split('\n');

/** Commits everything, and cuts the history there, as a shallow clone has it. */
function commit() {
  git('add', '--all');
  git('commit', '--no-gpg-sign', '--allow-empty', '--message=Rehearse');
  writeFileSync(join(clone, '.git/shallow'), `${git('rev-parse', 'HEAD')}\n`);
}

function addChangeset(name: string, type: string) {
  const path = join(clone, `.changeset/${name}.md`);
  writeFileSync(path, `---\n'@lifofifo/${name}': ${type}\n---\n\nRehearse.\n`);
  return path;
}

/** Gives a package something to release that needs no new build. */
function reword(name: string, type: string) {
  appendFileSync(inPackage(name, 'README.md'), '\nReworded.\n');
  addChangeset(name, type);
}

/** The faults that a command prints, and then whether it passed. */
function verdictOf(command: string) {
  const printed = run(clone, ['sh', '-c', `${command} && echo passed || echo failed`]);
  return printed.match(/^([\w@/-]+: (its|a changeset) .*|passed|failed)$/gm);
}

const check = () => verdictOf('pnpm release:check');
/** For a change that the build does not read. */
const checkAsBuilt = () => verdictOf('node config/release/check.js');

const needsChangeset = (name: string) =>
  `${name}: its code, types or manifest have changed, so it needs a changeset.`;

async function published() {
  // The registry would close a kept connection unseen, while a command blocks this process.
  const options = { headers: { connection: 'close' } };
  const versionsOf = async (name: string) =>
    (await (await fetch(`${registry.url}@lifofifo/${name}`, options)).json()).versions;
  return Object.fromEntries(
    await Promise.all(packages.map(async (name) => [name, await versionsOf(name)])),
  );
}

async function republished() {
  const all = await published();
  return packages.filter((name) => Object.keys(all[name]).length > 1);
}

function expectFreshLockfile() {
  const install = ['install', '--frozen-lockfile', '--offline', '--ignore-scripts'];
  expect(() => run(clone, ['pnpm', ...install])).not.toThrow();
}

beforeAll(async () => {
  registry = await startRegistry();
  // Nothing may be published unless both clients point at the test's own registry.
  for (const client of ['npm', 'pnpm']) {
    for (const key of ['registry', '@lifofifo:registry']) {
      expect(run(clone, [client, 'config', 'get', key], registry.env)).toBe(registry.url);
    }
  }
  // This uses up any changesets that are waiting.
  run(clone, ['pnpm', 'release:version']);
  commit();
  pnpm('release');
});

afterAll(() => registry.stop());

describe('release:check, in a shallow clone', () => {
  const index = inPackage('array-stack/src/index.ts');
  const manifest = inPackage('array-stack/package.json');

  it.each([
    ['main', '"main": "./dist/index.cjs"', '"main": "./gone.cjs"', './gone.cjs'],
    ['files', '"dist"', '"gone"', 'gone'],
  ])('fails if %s points at nothing, even with a changeset', (_field, from, to, path) => {
    const missing = `array-stack: its manifest names ${path}, which does not exist.`;
    whileEdited(
      manifest,
      (text) => text.replace(from, to),
      () => {
        expect(checkAsBuilt()).toEqual([needsChangeset('array-stack'), missing, 'failed']);
        const changeset = addChangeset('array-stack', 'patch');
        expect(checkAsBuilt()).toEqual([missing, 'failed']);
        rmSync(changeset);
      },
    );
  });

  it("sees the manifest of a subpath, and not a package's tools", () => {
    const subpath = inPackage('compat/shtack/package.json');
    expect(whileEdited(subpath, (text) => text.replace('.cjs', '.js'), checkAsBuilt)).toEqual([
      needsChangeset('compat'),
      'failed',
    ]);
    expect(
      whileEdited(manifest, (text) => text.replace('"tsc"', '"tsc -v"'), checkAsBuilt),
    ).toEqual(['passed']);
  });

  it('refuses a changeset for a package that is the same, unless its README is corrected', () => {
    const changeset = addChangeset('array-stack', 'patch');
    const refusal = [expect.stringMatching(/^array-stack: .* must not have a changeset/), 'failed'];
    expect(checkAsBuilt()).toEqual(refusal);
    expect(verdictOf('pnpm release:version')).toEqual(refusal);
    expect(changedFiles()).toEqual(['']);
    const readme = inPackage('array-stack/README.md');
    expect(whileEdited(readme, (text) => `${text}\nCorrected.`, checkAsBuilt)).toEqual(['passed']);
    rmSync(changeset);
  });

  it.each(['aray-stack', 'common'])('names %s, which is no published package', (name) => {
    const changeset = addChangeset(name, 'patch');
    const verdict = checkAsBuilt();
    rmSync(changeset);
    expect(verdict).toEqual([
      `@lifofifo/${name}: a changeset names it, but it is not a published package.`,
      'failed',
    ]);
  });

  it('names a package that has a new export and no changeset', () => {
    expect(whileEdited(index, (text) => `${text}export const planted = 1;`, check)).toEqual([
      needsChangeset('array-stack'),
      'failed',
    ]);
  });

  it('names each package that holds a changed piece of shared code', () => {
    const edit = (text) => text.replace('options first, such', 'its options first, such');
    expect(whileEdited(join(clone, 'common/src/options.ts'), edit, check)).toEqual([
      ...['async-queue', 'bounded', 'priority-queue'].map(needsChangeset),
      'failed',
    ]);
  });
});

describe('a release of one package', () => {
  const index = inPackage('array-stack/src/index.ts');

  beforeAll(() => {
    // `compat` holds a copy of the class, so a change to that would rightly release `compat` too.
    appendFileSync(index, 'export const rehearsed = 1;');
    addChangeset('array-stack', 'minor');
    commit();
    run(clone, ['pnpm', 'release:version']);
  });

  it('changes only its version, its changelog and its hashes', () => {
    expect(changedFiles()).toEqual([
      '.changeset/array-stack.md',
      '.changeset/released.json',
      'packages/array-stack/CHANGELOG.md',
      'packages/array-stack/package.json',
    ]);
    expect(readFileSync(inPackage('array-stack/CHANGELOG.md'), 'utf8')).toContain(
      '\n- Rehearse.\n',
    );
    expect(checkAsBuilt()).toEqual(['passed']);
  });

  it('fails the check after a later change', () => {
    commit();
    expect(whileEdited(index, (text) => text.replace('= 1', '= 2'), check)).toEqual([
      needsChangeset('array-stack'),
      'failed',
    ]);
  });

  it('publishes nothing after a later change, even one that has a changeset', async () => {
    const changeset = addChangeset('array-stack', 'patch');
    expect(() =>
      whileEdited(
        index,
        (text) => text.replace('= 1', '= 2'),
        () => pnpm('release'),
      ),
    ).toThrow('array-stack: its build is not the one that was versioned.');
    rmSync(changeset);
    expect(await republished()).toEqual([]);
  });

  it("publishes that package and nothing else, from the tree and not from turbo's cache", async () => {
    // This saves a file after turbo has hashed the sources, so the cache gets the edited build.
    const bundler = inPackage('array-stack/node_modules/.bin/rollup');
    const script = `#!/bin/sh\necho 'export const stale = 1;' >> src/index.ts\nexec ../../node_modules/.bin/rollup "$@"`;
    mkdirSync(dirname(bundler), { recursive: true });
    writeFileSync(bundler, script, { mode: 0o755 });
    pnpm('build', '--filter=@lifofifo/array-stack', '--force');
    rmSync(bundler);
    git('checkout', 'packages/array-stack/src');
    pnpm('build', '--filter=@lifofifo/array-stack');
    expect(readFileSync(inPackage('array-stack/dist/index.js'), 'utf8')).toContain('stale');

    pnpm('release');
    expect(await republished()).toEqual(['array-stack']);
    const project = newProject('from-the-tree');
    run(project, ['npm', 'install', '--no-audit', '@lifofifo/array-stack'], registry.env);
    const exported = `Object.keys(require('@lifofifo/array-stack')).join()`;
    expect(run(project, ['node', '--print', exported])).toBe('ArrayStack,rehearsed');
  });
});

describe('a major release of linked-list', () => {
  const LINKED = ['linked-list', 'linked-queue', 'linked-stack'];

  it('raises the range in the linked stack and queue, and releases them too', async () => {
    reword('linked-list', 'major');
    run(clone, ['pnpm', 'release:version']);
    const { version } = manifestOf('linked-list');
    expect(version).toMatch(/\.0\.0$/);
    for (const name of LINKED.slice(1)) {
      expect(manifestOf(name).dependencies).toEqual({ '@lifofifo/linked-list': `^${version}` });
    }
    expectFreshLockfile();
    expect(check()).toEqual(['passed']);
    commit();
    pnpm('release');
    expect(await republished()).toEqual(['array-stack', ...LINKED]);
  });
});

describe('a minor release of linked-list, with one of contract', () => {
  it('leaves the linked stack and queue untouched', () => {
    reword('linked-list', 'minor');
    reword('contract', 'minor');
    commit();
    run(clone, ['pnpm', 'release:version']);
    expect(changedFiles().filter((file) => !file.startsWith('.changeset'))).toEqual(
      ['contract', 'linked-list'].flatMap((name) => [
        `packages/${name}/CHANGELOG.md`,
        `packages/${name}/package.json`,
      ]),
    );
    expectFreshLockfile();
    expect(checkAsBuilt()).toEqual(['passed']);
  });
});

describe('a minor release of linked-list, with one of the linked queue', () => {
  it('says nothing of dependencies, since the range stays', () => {
    reword('linked-list', 'minor');
    reword('linked-queue', 'minor');
    commit();
    run(clone, ['pnpm', 'release:version']);
    const [, latest] = readFileSync(inPackage('linked-queue/CHANGELOG.md'), 'utf8').split(/^## /m);
    expect(latest.match(/^ *- .*/gm)).toEqual(['- Rehearse.']);
  });
});

describe('the registry', () => {
  it('has no workspace range, and no private package', async () => {
    expect(JSON.stringify(await published())).not.toContain('workspace:');
    expect((await fetch(`${registry.url}@lifofifo/common`)).status).toBe(404);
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
});
