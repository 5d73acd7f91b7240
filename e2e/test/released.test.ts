// Packages are versioned apart, so users mix released ones with today's.
import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { BACKINGS as BACKING_ROWS } from '@lifofifo/testing/classes.js';
import { satisfies } from 'semver';
import {
  fixture,
  newClone,
  newProject,
  packages,
  readJson,
  repository,
  subpathsOf,
  tarball,
} from '../support/places';
import { RELEASES } from '../support/released';
import { releasedTarballs } from '../support/released-tarballs';
import { run } from '../support/shell';
import { BACKINGS, expectSuiteToPass, placeClasses } from '../support/suite';
import { compile, COMPILERS } from '../support/typescript';

type Tarballs = Record<string, string>;

const todays = (names: string[]): Tarballs =>
  Object.fromEntries(names.map((name) => [name, tarball(name)]));

let projects = 0;

function install(tarballs: Tarballs): string {
  const project = newProject(`mix-${projects++}`);
  // Offline, so this fails unless every range admits the package beside it.
  run(project, ['npm', 'install', '--offline', ...Object.values(tarballs)]);
  cpSync(fixture('released'), project, { recursive: true });
  cpSync(fixture('run-suite.js'), join(project, 'run-suite.js'));
  placeClasses(project);
  return project;
}

/** Whether the range in today's linked queue admits this tarball of `linked-list`. */
function isAdmitted(list: string): boolean {
  const { version } = JSON.parse(run(repository, ['tar', '-xOf', list, 'package/package.json']));
  const { dependencies } = readJson(repository, 'packages/linked-queue/package.json');
  return satisfies(version, dependencies['@lifofifo/linked-list']);
}

/** A release on today's build of the packages named, and of any backing that it lacks. */
function mix(released: Tarballs, current: string[]) {
  const tarballs = {
    ...todays(BACKING_ROWS.map((row) => row.package)),
    ...released,
    ...todays(current),
  };
  const needsNewerList = current.includes('linked-queue') && !isAdmitted(released['linked-list']);
  return install({ ...tarballs, ...todays(needsNewerList ? ['linked-list'] : []) });
}

const compilePrograms = (project, programs: string[], compiler = COMPILERS.ours, lib = 'esnext') =>
  compile(
    project,
    compiler,
    ['own-classes', ...programs].map((name) => `${name}.ts`),
    { module: 'nodenext', lib: [lib], noImplicitOverride: true },
  );

const output = (project: string, ...args: string[]) => run(project, ['node', ...args]);

const today = install(todays(packages));

/**
 * Which of today's packages to put under a release. The first five import `contract` and `array-deque`
 * at run time. Later ones import only `linked-list`, from the linked stack and queue.
 */
function mixesFor(index: number): string[][] {
  if (index >= 5) return [['linked-list']];
  return [
    ['contract'],
    ['array-queue', 'array-stack', 'linked-queue', 'linked-stack', 'bounded', 'priority-queue'],
    ['contract', 'linked-list', 'array-deque'],
    ['contract', 'linked-list', 'array-deque', 'array-queue', 'array-stack'],
  ];
}

describe.each(RELEASES)('the release $commit', ({ commit, classes }) => {
  const index = RELEASES.findIndex((each) => each.commit === commit);
  const released = releasedTarballs(commit);
  const programs = RELEASES.slice(0, index + 1).flatMap((each) => each.programs);
  const results = (project) => programs.map((name) => JSON.parse(output(project, `${name}.js`)));
  const before = install(released);
  beforeAll(() => compilePrograms(before, programs));

  describe.each(mixesFor(index).map((current) => [current]))("on today's %j", (current) => {
    let project: string;
    beforeAll(() => void (project = mix(released, current)));

    it('passes the suite', () => {
      const backings = BACKINGS.filter(
        (name) => name !== 'BoundedDeque' || released['array-deque'] || current.includes('bounded'),
      );
      expectSuiteToPass(output(project, 'run-suite.js'), backings);
    });

    it('still has sound types, calls the same overrides, and gives the same results', () => {
      compilePrograms(project, programs);
      expect(results(project)).toEqual(results(before));
    });
  });

  it("has interfaces that today's backings fit", () => {
    const project = install({ ...todays(packages), contract: released.contract });
    const fits = BACKING_ROWS.map(({ name, package: from, kind }) => {
      const wanted =
        kind === 'stack'
          ? 'Stack'
          : kind === 'deque' && released['array-deque']
            ? 'Deque'
            : 'Queue';
      return `export const as${name} = (x: import('@lifofifo/${from}').${name}<1>): contract.${wanted}<1> => x;`;
    });
    writeFileSync(
      join(project, 'fits.ts'),
      `import type * as contract from '@lifofifo/contract';\n${fits.join('\n')}`,
    );
    for (const compiler of Object.values(COMPILERS)) {
      expect(() => compile(project, compiler, ['fits.ts'], { module: 'nodenext' })).not.toThrow();
    }
  });

  it("passes its suite on today's backings", () => {
    const project = install({ ...todays(packages), 'contract-suite': released['contract-suite'] });
    expectSuiteToPass(output(project, 'run-suite.js'));
  });

  it.each([
    ['5.0', 'es2022'],
    ['ours', 'es2022'],
    ['ours', 'esnext'],
  ])(
    'has strict programs that compile today on TypeScript %s with %s, and do as they did',
    (version, lib) => {
      compilePrograms(today, programs, COMPILERS[version], lib);
      expect(results(today)).toEqual(results(before));
    },
  );

  it('stored what opens today', () => {
    const opened = output(today, 'stored.js', output(before, 'stored.js'));
    expect(Object.values(JSON.parse(opened))).toEqual(Array(classes).fill([1, null, 'c']));
  });

  it('has no export that is gone today', () => {
    const specifiers = Object.keys(released).flatMap((name) =>
      subpathsOf(before, 'node_modules/@lifofifo', name).map((path) =>
        posix.join('@lifofifo', name, path),
      ),
    );
    const script = `process.argv.slice(1).flatMap((name) => Object.keys(require(name)).map((key) => name + ' ' + key)).join()`;
    const [was, is] = [before, today].map((at) =>
      output(at, '--print', script, ...specifiers).split(','),
    );
    expect(is).toEqual(expect.arrayContaining(was));
  });
});

it("passes the suite with today's linked stack and queue on the oldest list that they admit", () => {
  const lists = RELEASES.map(({ commit }) => releasedTarballs(commit)['linked-list']);
  const oldest = [...lists, tarball('linked-list')].find(isAdmitted);
  const project = install({ ...todays(packages), 'linked-list': oldest });
  expectSuiteToPass(output(project, 'run-suite.js'));
});

it("passes today's suite with a user's own classes", () => {
  compilePrograms(today, []);
  expect(Number(output(today, 'own-classes.js'))).toBeGreaterThan(70);
});

it('calls no member of a subclass that was there before ours of that name', () => {
  const printed = output(today, 'namesakes.js');
  expect(printed).toBe(output(install(releasedTarballs(RELEASES[2].commit)), 'namesakes.js'));
  expect(printed).not.toContain('their');
});

describe('the guard', () => {
  const contract = (project: string, file: string) =>
    join(project, 'node_modules/@lifofifo/contract/dist', file);

  it('fails when Queue<T> gains a member', () => {
    const project = install(todays(packages));
    appendFileSync(
      contract(project, 'index.d.ts'),
      `declare module '@lifofifo/contract' { interface Queue<T> { rear(): T } }`,
    );
    expect(() => compilePrograms(project, [])).toThrow(/'OwnQueue<T>' incorrectly implements/);
  });

  it('fails when contract/internal loses an export', () => {
    const project = mix(releasedTarballs(RELEASES[0].commit), ['contract']);
    const index = contract(project, 'internal/index.js');
    writeFileSync(index, readFileSync(index, 'utf8').replace(/(export \{.*) PARKED,/, '$1'));
    expect(() => output(project, 'run-suite.js')).toThrow(/an export named 'PARKED'/);
  });

  it("fails when a field of the deque's store hides a member of a released subclass", () => {
    const project = mix(releasedTarballs(RELEASES[1].commit), ['contract', 'array-deque']);
    const store = join(project, 'node_modules/@lifofifo/array-deque/dist/internal.js');
    appendFileSync(store, '\nStore = class extends Store { limit = 0; };');
    expect(() => output(project, 'run-suite.js')).toThrow(/limit is not a function/);
  });

  it('fails when a released member calls a new one through this', () => {
    const project = install(todays(packages));
    appendFileSync(
      join(project, 'node_modules/@lifofifo/linked-list/dist/linked-list.js'),
      '\nLinkedList.prototype.moveToTail = function (node) { this.appendNode(node); };',
    );
    expect(() => output(project, 'namesakes.js')).toThrow(/appendNode is not a function/);
  });

  it('tells a clone without a released commit what to fetch', () => {
    const [{ commit }] = RELEASES;
    expect(() => releasedTarballs(commit, newClone('shallow'))).toThrow(
      `git fetch origin ${commit}`,
    );
  });
});
