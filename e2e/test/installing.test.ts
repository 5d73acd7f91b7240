// The README's "Install" and docs/installing.md, run as they are written.
import { appendFileSync, cpSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { withChecks } from '../support/doc-examples';
import { runtime } from '../support/on-demand';
import { newClone, newProject, readJson, repository, scratch } from '../support/places';
import { run } from '../support/shell';
import { compile, COMPILERS } from '../support/typescript';
import { startRegistry } from '../support/verdaccio';

const clone = newClone('to-install');
const read = (file: string) =>
  readFileSync(join(repository, file), 'utf8').replaceAll('/path/to/clone', clone);
const page = read('docs/installing.md');
const blocksOf = (text: string) =>
  [...text.matchAll(/^```\w+\n(.*?)^```$/gms)].map(([, code]) => code);
const [tarballSteps] = blocksOf(/^## Install$.*/ms.exec(read('README.md'))![0]);
const [overrides, resolutions, fromGit] = blocksOf(page);
const [pack, fromTarballs] = tarballSteps.split('# In your project:');

/** The same steps for the linked queue, with a copy of the list. */
const linkedSteps = fromTarballs
  .replace('array-queue', 'linked-{queue,list}')
  .replace('array-queue', 'linked-queue');

/** A package manager, on a Node.js that it supports, and a shell that has both on its path. */
function fetchInstaller(version: string) {
  const [name, major] = version.split('@');
  const folder = newProject(version);
  run(folder, ['npm', 'install', '--no-audit', version]);
  const path = [join(folder, 'node_modules/.bin'), dirname(runtime('node@26')), process.env.PATH];
  const shell = (project: string, steps: string) =>
    run(
      project,
      ['bash', '-ec', name === 'pnpm' ? steps.replace(/\bnpm install/, 'pnpm add') : steps],
      {
        PATH: path.join(delimiter),
      },
    );
  if (!shell(folder, `${name} --version`).startsWith(`${major}.`)) {
    throw new Error(`No ${version}.`);
  }
  return { version, name, shell };
}

const installers = ['npm@11', 'npm@12', 'pnpm@10', 'pnpm@12'].map(fetchInstaller);
const [, npm12, ...pnpms] = installers;

const inClone = (steps: string) => run(clone, ['bash', '-ec', steps], { npm_config_yes: 'true' });
const print = (project: string, script: string) => run(project, ['node', '--print', script]);

describe('from git', () => {
  const expectToWork = (project: string) =>
    expect(print(project, `new (require('lifofifo/async-queue').AsyncQueue)()`)).toBe(
      'AsyncQueue(0) []',
    );

  // git.test.ts has npm 11, which needs no setting.
  it('installs under npm 12 once that allows it, and again by `npm ci`', () => {
    const project = newProject('git-npm');
    expect(() => npm12.shell(project, fromGit)).toThrow('EALLOWGIT');
    writeFileSync(join(project, '.npmrc'), /has the line `(.+?)`/.exec(page)![1]);
    npm12.shell(project, fromGit);
    expectToWork(project);
    rmSync(join(project, 'node_modules'), { recursive: true });
    npm12.shell(project, 'npm ci');
    expectToWork(project);
  });

  it.each(pnpms)('installs under $version with the lines of its error', ({ version, shell }) => {
    const project = newProject(`git-${version}`);
    const refusal = shell(project, `! ${fromGit.trim()} 2>&1`);
    const [lines] = /^ *\w+:\n.*"lifofifo@git.*$/m.exec(refusal)!;
    writeFileSync(join(project, 'pnpm-workspace.yaml'), lines);
    shell(project, fromGit);
    expectToWork(project);
  });
});

describe('from tarballs', () => {
  const projects = Object.fromEntries(
    installers.map(({ version }) => [version, newProject(`tarballs-${version}`)]),
  );

  /** The queue's version, once it has worked in both module formats. */
  function installedVersion(project: string, name = 'array-queue'): string {
    const script = `import('@lifofifo/${name}').then((esm) => {
      for (const each of [esm, require('@lifofifo/${name}')]) console.log(Object.values(each)[0].of(1));
    })`;
    expect(run(project, ['node', '--eval', script])).toMatch(/^(\w+Queue\(1\) \[ 1 ]\n?){2}$/);
    return print(project, `require('@lifofifo/${name}/package.json').version`);
  }

  const manifestOf = (name: string) => join(clone, 'packages', name, 'package.json');
  const versionOf = (name = 'array-queue') => readJson(manifestOf(name)).version;

  let teammates = 0;

  /** Commits the project. Gives a teammate's clone of it, installed with an empty cache and no clone of ours. */
  function asTeammate({ version, name, shell }): string {
    const folder = scratch(`teammate-${teammates++}`);
    writeFileSync(join(projects[version], '.gitignore'), 'node_modules');
    const identity = '-c user.name=test -c user.email=test@example.invalid';
    shell(
      projects[version],
      `git init; git add --all; git ${identity} commit --no-gpg-sign -m Install; git clone . ${folder}`,
    );
    const away = [clone, projects[version]];
    for (const path of away) renameSync(path, `${path}-gone`);
    try {
      const command = name === 'npm' ? 'ci --cache' : 'install --frozen-lockfile --store-dir';
      shell(folder, `${name} ${command} ${folder}-cache`);
    } finally {
      for (const path of away) renameSync(`${path}-gone`, path);
    }
    return folder;
  }

  describe('for the first time', () => {
    beforeAll(() => void inClone(pack));

    it("runs the README's first example on what its steps install", () => {
      const project = newProject('first-example');
      installers[0].shell(project, fromTarballs);
      writeFileSync(join(project, 'first.mts'), withChecks(blocksOf(read('README.md'))[0]));
      const typeRoots = [join(repository, 'node_modules/@types')];
      const options = { module: 'nodenext', types: ['node'], typeRoots, skipLibCheck: true };
      compile(project, COMPILERS.ours, ['first.mts'], options);
      expect(() => run(project, ['node', 'first.mjs'])).not.toThrow();
    });

    it('packs the same bytes each time, with no dev dependency', () => {
      const digests = () => inClone('sha256sum tarballs/*');
      const first = digests();
      for (let time = 0; time < 3; time++) {
        inClone(pack);
        expect(digests()).toBe(first);
      }
      const manifest = inClone('tar -xOf tarballs/lifofifo-bounded.tgz package/package.json');
      expect(JSON.parse(manifest)).not.toHaveProperty('devDependencies');
    });

    it.each(pnpms)('takes a new list by `pnpm add`, under $version', ({ version, shell }) => {
      const project = newProject(`new-list-${version}`);
      writeFileSync(join(project, 'pnpm-workspace.yaml'), overrides);
      shell(project, linkedSteps);
      shell(
        project,
        `tar -xf vendor/lifofifo-linked-list.tgz
        echo 'globalThis.isNew = true;' >> package/dist/internal.cjs
        tar -czf vendor/lifofifo-linked-list.tgz package`,
      );
      const isNew = () => print(project, `require('@lifofifo/linked-queue'), globalThis.isNew`);
      const asTeammate = `mkdir copy; cp -r vendor package.json pnpm-* copy; cd copy; trap 'rm -rf $PWD' EXIT
        pnpm install --frozen-lockfile --store-dir store`;
      if (version === 'pnpm@10') {
        shell(project, 'pnpm install');
        expect(isNew()).toBe('undefined');
        expect(() => shell(project, asTeammate)).toThrow(/integrity/i);
      }
      shell(project, /`(pnpm add .*?linked-list.*?)`/.exec(page)![1]);
      expect(isNew()).toBe('true');
      expect(() => shell(project, asTeammate)).not.toThrow();
    });

    it.each(installers)('installs the linked queue under $version', ({ version, name, shell }) => {
      const project = newProject(`linked-${version}`);
      if (name === 'pnpm') {
        expect(() => shell(project, `${linkedSteps.trim()} --offline`)).toThrow(
          /@lifofifo\/linked-list/,
        );
        writeFileSync(join(project, 'pnpm-workspace.yaml'), overrides);
      }
      const list = name === 'npm' ? './vendor/lifofifo-linked-list.tgz' : '';
      shell(project, `${linkedSteps.trim()} ${list}`);
      expect(installedVersion(project, 'linked-queue')).toBe(versionOf('linked-queue'));
    });

    it.each(installers)('installs under $version, for a teammate too', (installer) => {
      const { version, shell } = installer;
      shell(projects[version], fromTarballs);
      expect(installedVersion(projects[version])).toBe(versionOf());
      expect(installedVersion(asTeammate(installer))).toBe(versionOf());
    });
  });

  describe.each([
    ['yarn@1', 'yarn'],
    ['@yarnpkg/cli-dist@4', 'yarn'],
    ['bun@1', 'bun'],
  ])('under %s', (version, name) => {
    let registry: Awaited<ReturnType<typeof startRegistry>>;
    beforeAll(async () => void (registry = await startRegistry(`empty-${teammates++}`)));
    afterAll(() => registry.stop());

    it('installs a backing with no setting, and the linked queue with the resolutions', () => {
      const folder = newProject(`installer-${version.replace(/\W/g, '')}`);
      run(folder, ['npm', 'install', '--no-audit', version]);
      const env = {
        PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH,
        // An empty registry of our own, in which a package that is looked for is not found.
        npm_config_registry: registry.url,
        [version === 'yarn@1' ? 'YARN_REGISTRY' : 'YARN_NPM_REGISTRY_SERVER']: registry.url,
        YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
        YARN_ENABLE_TELEMETRY: '0',
        YARN_NODE_LINKER: 'node-modules',
        YARN_CACHE_FOLDER: join(folder, 'cache'),
        BUN_INSTALL_CACHE_DIR: join(folder, 'cache'),
      };
      const withAdd = (steps: string) => steps.replace(/\bnpm install/, `${name} add`);
      const install = (steps: string, manifest = '{}') => {
        const project = newProject(`tarballs-${teammates++}`);
        writeFileSync(join(project, 'package.json'), manifest);
        run(project, ['bash', '-ec', withAdd(steps)], env);
        return project;
      };
      const project = install(fromTarballs);
      expect(installedVersion(project)).toBe(versionOf());

      const byName = linkedSteps.replace(/\bnpm install.*/, /^Yarn 1 .*`(.+)`/m.exec(page)![1]);
      const steps = version === 'yarn@1' ? byName : linkedSteps;
      expect(() => install(steps)).toThrow(/@lifofifo(\/|%2f)linked-list/i);
      expect(installedVersion(install(steps, resolutions), 'linked-queue')).toBe(
        versionOf('linked-queue'),
      );

      // An upgrade, from an older version under the same file name.
      const old = scratch(`old-${teammates++}`);
      cpSync(join(project, 'node_modules/@lifofifo/array-queue'), join(old, 'package'), {
        recursive: true,
      });
      writeFileSync(
        join(old, 'package/package.json'),
        JSON.stringify({ ...readJson(old, 'package/package.json'), version: '0.1.0' }),
      );
      run(old, ['tar', '-czf', 'lifofifo-array-queue.tgz', 'package']);
      run(project, ['bash', '-ec', 'rm -rf "$YARN_CACHE_FOLDER"'], env);
      const upgraded = install(fromTarballs.replace(`${clone}/tarballs`, old));
      expect(installedVersion(upgraded)).toBe('0.1.0');
      const more = version === 'yarn@1' ? /`(yarn cache clean.*?)`/.exec(page)![1] : '';
      run(upgraded, ['bash', '-ec', withAdd(fromTarballs) + more], env);
      expect(installedVersion(upgraded)).toBe(versionOf());
    });
  });

  describe('after a new release, beside the tarballs of the last', () => {
    beforeAll(() => {
      inClone('npx pnpm@10 --filter "./packages/*" pack --pack-destination tarballs');
      const manifest = readJson(manifestOf('array-queue'));
      manifest.version = manifest.version.replace(/\..*/, '.99.0');
      writeFileSync(manifestOf('array-queue'), JSON.stringify(manifest));
      inClone(pack);
    });

    it.each(installers)('upgrades under $version, for a teammate too', (installer) => {
      const { version, shell } = installer;
      expect(installedVersion(projects[version])).not.toBe(versionOf());
      shell(projects[version], fromTarballs);
      expect(installedVersion(projects[version])).toBe(versionOf());
      expect(installedVersion(asTeammate(installer))).toBe(versionOf());
    });
  });

  describe('after a pull that changes the code, but no version', () => {
    beforeAll(() => {
      appendFileSync(join(clone, 'packages/array-queue/src/index.ts'), 'export const pulled = 1;');
      inClone(pack);
    });

    it.each(installers)('upgrades under $version, for a teammate too', (installer) => {
      installer.shell(projects[installer.version], fromTarballs);
      for (const project of [projects[installer.version], asTeammate(installer)]) {
        expect(print(project, `require('@lifofifo/array-queue').pulled`)).toBe('1');
      }
    });
  });
});
