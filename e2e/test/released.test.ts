// Packages are versioned apart, so users mix released ones with today's.
import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixture, newClone, newProject, packages, tarball } from '../support/places';
import { checkFetched, RELEASED, releasedTarballs } from '../support/released';
import { run } from '../support/shell';
import { BACKINGS, expectSuiteToPass } from '../support/suite';
import { compile, COMPILERS } from '../support/typescript';

const released = releasedTarballs();

/**
 * Installs the released build of the packages named, and today's of the rest. Today's packages need
 * today's `contract`, so beside the released one they are left out.
 */
function mix(name: string, old: string[]): string {
  const project = newProject(name);
  const names = old.includes('contract') ? old : packages;
  const tarballs = names.map((each) => (old.includes(each) ? released[each] : tarball(each)));
  // Offline, so this fails unless every range admits the package beside it.
  run(project, ['npm', 'install', '--offline', ...tarballs]);
  cpSync(fixture('released'), project, { recursive: true });
  cpSync(fixture('run-suite.js'), join(project, 'run-suite.js'));
  return project;
}

const releasedBut = (...names: string[]) =>
  Object.keys(released).filter((name) => !names.includes(name));

const compilePrograms = (project: string, compiler = COMPILERS.ours, lib = 'esnext') =>
  compile(project, compiler, ['own-classes.ts', 'subclasses.ts'], {
    module: 'nodenext',
    lib: [lib],
    noImplicitOverride: true,
  });

const output = (project: string, ...args: string[]) => run(project, ['node', ...args]);

let [before, today] = ['', ''];
beforeAll(() => {
  [before, today] = [mix('all-released', releasedBut()), mix('all-today', [])];
  compilePrograms(before);
});

describe.each([
  [['contract']],
  [['contract', 'linked-list']],
  [['contract', 'linked-list', 'array-queue', 'array-stack']],
])("the released packages, on today's %j", (current) => {
  let project: string;
  beforeAll(() => void (project = mix(current.join('+'), releasedBut(...current))));

  it('pass the suite', () => {
    const unreleased = ['BoundedDeque'];
    const backings = BACKINGS.filter((name) => !unreleased.includes(name));
    expectSuiteToPass(output(project, 'run-suite.js'), backings);
  });

  it('still have sound types, and call the same overrides', () => {
    compilePrograms(project);
    expect(output(project, 'subclasses.js')).toBe(output(before, 'subclasses.js'));
  });
});

it("passes the released suite on today's backings", () => {
  expectSuiteToPass(output(mix('released-suite', ['contract-suite']), 'run-suite.js'));
});

describe('a strict program written against the release', () => {
  it.each([
    ['5.0', 'es2022'],
    ['ours', 'es2022'],
    ['ours', 'esnext'],
  ])('compiles today on TypeScript %s with %s, and does as it did', (version, lib) => {
    compilePrograms(today, COMPILERS[version], lib);
    const [was, is] = [before, today].map((at) => JSON.parse(output(at, 'subclasses.js')));
    expect(is).toEqual(was);
  });

  it("passes today's suite with classes of its own", () => {
    compilePrograms(today);
    expect(Number(output(today, 'own-classes.js'))).toBeGreaterThan(70);
  });
});

it('opens what the release stored', () => {
  const opened = output(today, 'stored.js', output(before, 'stored.js'));
  expect(JSON.parse(opened)).toEqual(Array(8).fill([1, null, 'c']));
});

it('keeps every export of contract/internal', () => {
  const script = `Object.keys(require('@lifofifo/contract/internal')).join()`;
  const [was, is] = [before, today].map((at) => output(at, '--print', script).split(','));
  expect(is).toEqual(expect.arrayContaining(was));
});

describe('the guard', () => {
  const contract = (project: string, file: string) =>
    join(project, 'node_modules/@lifofifo/contract/dist', file);

  it('fails when Queue<T> gains a member', () => {
    const project = mix('member-added', []);
    appendFileSync(
      contract(project, 'index.d.ts'),
      `declare module '@lifofifo/contract' { interface Queue<T> { rear(): T } }`,
    );
    expect(() => compilePrograms(project)).toThrow(/'OwnQueue<T>' incorrectly implements/);
  });

  it('fails when contract/internal loses an export', () => {
    const project = mix('export-removed', releasedBut('contract'));
    const index = contract(project, 'internal/index.js');
    writeFileSync(index, readFileSync(index, 'utf8').replace('PARKED, ', ''));
    expect(() => output(project, 'run-suite.js')).toThrow(/an export named 'PARKED'/);
  });

  it('tells a clone without the released commit what to fetch', () => {
    expect(() => checkFetched(newClone('shallow'))).toThrow(`git fetch origin ${RELEASED}`);
  });
});
