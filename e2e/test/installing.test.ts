// The README's "Install", run as it is written.
import { appendFileSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { runtime } from '../support/on-demand';
import { newClone, newProject, readJson, repository, scratch } from '../support/places';
import { run } from '../support/shell';
import { startRegistry } from '../support/verdaccio';

const clone = newClone('to-install');
const [section] = /^## Install$.*?^## /ms.exec(
  readFileSync(join(repository, 'README.md'), 'utf8').replaceAll('/path/to/clone', clone),
)!;
const [tarballSteps, overrides, fromGit] = [
  ...section.matchAll(/^```(?:sh|yaml)\n(.*?)^```$/gms),
].map(([, code]) => code);
const [pack, fromTarballs] = tarballSteps.split('# In your project:');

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
    writeFileSync(join(project, '.npmrc'), /has the line `(.+?)`/.exec(section)![1]);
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

  /** Both packages' versions, with `contract` as the queue finds it, once the queue has worked. */
  function installedVersions(project: string): string[] {
    expect(print(project, `require('@lifofifo/array-queue').ArrayQueue.of(1)`)).toBe(
      'ArrayQueue(1) [ 1 ]',
    );
    const script = `const inQueue = module.constructor.createRequire(require.resolve('@lifofifo/array-queue'));
      ['array-queue', 'contract'].map((name) => inQueue('@lifofifo/' + name + '/package.json').version).join()`;
    return print(project, script).split(',');
  }

  const manifests = ['array-queue', 'contract'].map((name) =>
    join(clone, 'packages', name, 'package.json'),
  );
  const versions = () => manifests.map((file) => readJson(file).version);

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

    it.each(pnpms)('needs the overrides under $version', ({ version, shell }) => {
      expect(() => shell(projects[version], `${fromTarballs.trim()} --offline`)).toThrow(
        /@lifofifo\/contract/,
      );
      writeFileSync(join(projects[version], 'pnpm-workspace.yaml'), overrides);
    });

    it.each(installers)('installs under $version, for a teammate too', (installer) => {
      const { version, shell } = installer;
      shell(projects[version], fromTarballs);
      expect(installedVersions(projects[version])).toEqual(versions());
      expect(installedVersions(asTeammate(installer))).toEqual(versions());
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

    it('needs the resolutions, and installs with them', () => {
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
      const steps =
        version === 'yarn@1'
          ? fromTarballs.replace(/\bnpm install.*/, /^Yarn 1 .*`(.+)`/m.exec(section)![1])
          : fromTarballs.replace(/\bnpm install/, `${name} add`);
      const install = (manifest: string) => {
        const project = newProject(`tarballs-${teammates++}`);
        writeFileSync(join(project, 'package.json'), manifest);
        run(project, ['bash', '-ec', steps], env);
        return project;
      };
      expect(() => install('{}')).toThrow(/@lifofifo(\/|%2f)contract/i);
      expect(installedVersions(install(/^```json\n(.*)$/m.exec(section)![1]))).toEqual(versions());
    });
  });

  describe('after a new release, beside the tarballs of the last', () => {
    beforeAll(() => {
      inClone('npx pnpm@10 --filter "./packages/*" pack --pack-destination tarballs');
      for (const file of manifests) {
        const manifest = readJson(file);
        manifest.version = manifest.version.replace(/\..*/, '.99.0');
        writeFileSync(file, JSON.stringify(manifest));
      }
      inClone(pack);
    });

    it.each(installers)('upgrades under $version, for a teammate too', (installer) => {
      const { version, shell } = installer;
      expect(installedVersions(projects[version])).not.toEqual(versions());
      shell(projects[version], fromTarballs);
      expect(installedVersions(projects[version])).toEqual(versions());
      expect(installedVersions(asTeammate(installer))).toEqual(versions());
    });
  });

  describe('after a pull that changes the code, but no version', () => {
    beforeAll(() => {
      appendFileSync(join(clone, 'packages/array-queue/src/index.ts'), 'export const pulled = 1;');
      appendFileSync(join(clone, 'packages/contract/README.md'), 'Pulled.');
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
