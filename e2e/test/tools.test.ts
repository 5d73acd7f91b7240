// Runs each claim of docs/tools.md on the real tool.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COLLECTIONS } from '@lifofifo/testing/classes.js';
import { projectWith, runtime } from '../support/on-demand';
import { fixture, readJson } from '../support/places';
import { run } from '../support/shell';
import { placeClasses } from '../support/suite';
import { compile, COMPILERS } from '../support/typescript';

const project = projectWith('tools', [
  'chai-4@npm:chai@4.5.0',
  'chai-5@npm:chai@5.3.3',
  'chai@6.3.0',
  'immer@11.2.15',
  'lodash@4.18.1',
  'mocha@12.0.3',
  'pino@10.4.0',
  'valtio@2.3.2',
  'vitest-3@npm:vitest@3.2.7',
  'vitest@4.1.12',
  'vue@3.5.48',
]);
cpSync(fixture('tools'), project, { recursive: true });
placeClasses(project);
cpSync(fixture('own-class.test.js'), join(project, 'own-class.test.js'));
cpSync(require.resolve('@lifofifo/testing/plain.js'), join(project, 'plain.js'));

const vitest = (name: string) => ['node', `node_modules/${name}/vitest.mjs`, 'run', '--globals'];

it.each([
  ['Jest', () => ['node', require.resolve('jest/bin/jest'), '--testRegex=expect.test.cjs']],
  ['Vitest 3', () => [...vitest('vitest-3'), 'expect']],
  ['Vitest 4', () => [...vitest('vitest'), 'expect']],
  ['Bun', () => [runtime('bun@1'), 'test', './expect.test.cjs']],
])('compares by values under %s', (_tool, command) => {
  rmSync(join(project, 'verdicts.json'), { force: true });
  run(project, command());
  const verdicts = Object.entries(readJson(project, 'verdicts.json'));
  expect(verdicts.filter(([, verdict]) => verdict !== 'Right')).toEqual([]);
});

it.each(['node', 'node@26'])('is right about the libraries, on %s', (name) => {
  const printed = run(project, [name === 'node' ? name : runtime(name), 'libraries.js']);
  expect(JSON.parse(printed)).toEqual({
    'node:assert': { deepEqual: 'Right', deepStrictEqual: 'Right' },
    Chai: { 'deep.equal': 'Right' },
  });
});

it("is right about Jest's mocks", () => {
  const jest = ['node', require.resolve('jest/bin/jest'), '--testRegex=mock.test.cjs', '--json'];
  expect(JSON.parse(run(project, jest)).numPassedTests).toBe(3);
});

it('is right about valtio', () => {
  expect(run(project, ['node', 'valtio.js'])).toBe(`${COLLECTIONS.length + 3} work in ref()`);
});

it('is right about types', () => {
  const options = { module: 'nodenext', skipLibCheck: true };
  expect(() => compile(project, COMPILERS.ours, ['types.mts'], options)).not.toThrow();
});

describe("each backing's copy of the interfaces", () => {
  function check(code: string) {
    writeFileSync(join(project, 'copies.mts'), code);
    compile(project, COMPILERS.ours, ['copies.mts'], { module: 'nodenext', noEmit: true });
  }

  it("does not get what is added to contract's", () => {
    const from = (name: string) => `
      import type {} from '@lifofifo/contract';
      import type { Queue } from '@lifofifo/${name}';
      declare module '@lifofifo/contract' { interface Queue<T> { added?: T } }
      export type Added = Queue<1>['added'];`;
    expect(() => check(from('array-queue'))).toThrow(/'added' does not exist/);
    expect(() => check(from('contract'))).not.toThrow();
  });

  it('clashes under export *, until it is re-exported by name', () => {
    const both = `export * from '@lifofifo/array-queue'; export * from '@lifofifo/linked-queue';`;
    const byName = `export type { Queue, ReadonlyQueue } from '@lifofifo/array-queue';`;
    expect(() => check(both)).toThrow('TS2308');
    expect(() => check(both + byName)).not.toThrow();
  });
});

it('prints under Bun: a prototype too, and only the values that show', () => {
  const script = `
    const { ArrayQueue } = require('@lifofifo/array-queue');
    let reads = 0;
    class Counted extends ArrayQueue {
      *values() { for (const value of super.values()) yield (reads++, value); }
    }
    console.log(ArrayQueue.prototype, ArrayQueue.of(1, 2), new Counted(Array(100_000).keys()), reads);
    console.log(reads);`;
  expect(run(project, [runtime('bun@1'), '--eval', script])).toMatch(
    /^\[ArrayQueue] ArrayQueue\(2\) \[ 1, 2 ] Counted\(100000\) .*99900 more items.*\n101$/s,
  );
});

it("does not slow the process's other arrays on Bun, as a planted setPrototypeOf does", () => {
  const arrayKindAfter = (script: string) =>
    run(project, [
      runtime('bun@1'),
      '--eval',
      `${script}; console.log(require('bun:jsc').describe([1, {}]))`,
    ]);
  const ours = `for (const make of require('./shared.cjs').makers) make(1)[5]; require('./ours.js')`;
  const planted = `class A {}; new (class extends A {})(); Object.setPrototypeOf(A.prototype, new Proxy({}, {}))`;
  expect(arrayKindAfter(ours)).toContain('ArrayWithContiguous');
  expect(arrayKindAfter(planted)).toContain('SlowPutArrayStorage');
});

it("tests a user's class under Vitest", () => {
  const report = JSON.parse(
    run(project, [...vitest('vitest'), '--reporter=json', '--testTimeout=60000', 'own-class']),
  );
  expect(report.numFailedTests).toBe(0);
  expect(report.numPassedTests).toBeGreaterThan(70);
});

it("tests a user's class under Mocha", () => {
  const mocha = ['node_modules/.bin/mocha', '--reporter=json', '--timeout=60s'];
  const { stats } = JSON.parse(run(project, [...mocha, 'own-class.test.js']));
  expect(stats.failures).toBe(0);
  expect(stats.passes).toBeGreaterThan(70);
});
