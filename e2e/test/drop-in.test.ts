// The drop-in classes, under the tools and toolchains that the originals' users have.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { projectWith, runtime } from '../support/on-demand';
import { fixture } from '../support/places';
import { run } from '../support/shell';
import { expectEveryClassToPass, placeEveryClass } from '../support/suite';
import { compile, EXPECTED } from '../support/typescript';

const project = projectWith('drop-in', [
  '@babel/core@7.29.21',
  '@babel/preset-env@7.29.20',
  '@babel/runtime@7.29.20',
  '@react-native/babel-preset@0.89.1',
  'linked-list-typescript@1.0.15',
  'lodash@4.18.1',
  'queue-typescript@1.0.1',
  'stack-typescript@1.0.4',
  'typescript@4.2.4',
  'vue@3.5.48',
  'webpack@4.47.0',
]);
cpSync(fixture('drop-in'), project, { recursive: true });
writeFileSync(join(project, 'package.json'), '{ "private": true }');

const PRINTED = '[[1,1,1],[2,3],[2,2,3],false,[1,2],[1]]';

it('gives what the originals give under Jest', () => {
  const jest = [require.resolve('jest/bin/jest'), '--json', '--testRegex=probes', '--transform={}'];
  expect(JSON.parse(run(project, ['node', ...jest])).numPassedTests).toBeGreaterThan(90);
});

it('gives what the originals give under Bun', () => {
  expect(() => run(project, [runtime('bun@1'), 'test', './probes.test.cjs'])).not.toThrow();
});

it('has a default export in native ESM, as the originals do', () => {
  const script = `for (const name of ['linked-list', 'queue', 'stack']) {
    for (const prefix of ['', '@lifofifo/compat/']) {
      console.log(Object.keys((await import(prefix + name + '-typescript')).default).join());
    }
  }`;
  expect(run(project, ['node', '--input-type=module', '--eval', script]).split('\n')).toEqual(
    ['LinkedList,LinkedListItem', 'Queue', 'Stack'].flatMap((names) => [names, names]),
  );
});

describe.each(['@lifofifo/', 'lifofifo/'])('from %s', (prefix) => {
  function compileFor(module: string) {
    const source = readFileSync(fixture('drop-in/program.ts'), 'utf8');
    writeFileSync(join(project, 'app.ts'), source.replaceAll("'@lifofifo/", `'${prefix}`));
    const options = { target: 'es5', lib: ['es2015'], module, moduleResolution: 'node' };
    compile(project, join(project, 'node_modules/typescript'), ['app.ts'], options);
  }

  it('builds with TypeScript 4.2 at an ES5 target', () => {
    compileFor('commonjs');
    expect(run(project, ['node', 'app.js'])).toBe(PRINTED);
  });

  it.each(['development', 'production'])('builds with webpack 4, for %s', (mode) => {
    compileFor('es2015');
    const script = `require('webpack')({ mode: '${mode}', entry: './app.js' }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? stats.toString('errors-only');
    })`;
    // webpack 4 hashes with MD4.
    run(project, ['node', '--openssl-legacy-provider', '--eval', script]);
    expect(run(project, ['node', 'dist/main.js'])).toBe(PRINTED);
  });
});

const NATIVE = 'module:@react-native/babel-preset';

it.each([
  ["React Native's preset", 'native', NATIVE, false],
  [
    "React Native's preset for older engines",
    'older',
    [NATIVE, { unstable_transformProfile: 'default' }],
    true,
  ],
  ['loose mode', 'loose', ['@babel/preset-env', { loose: true }], true],
])('passes every package through Babel, with %s', (_title, name, preset, transpiled) => {
  const app = join(project, name);
  const ours = join(app, 'node_modules/@lifofifo');
  cpSync(join(project, 'node_modules/@lifofifo'), ours, { recursive: true });
  run(app, [runtime('node@26'), '../through-babel.cjs', JSON.stringify(preset)]);
  const queueIn = (folder: string) =>
    readFileSync(join(folder, 'array-queue/dist/index.cjs'), 'utf8');
  expect(queueIn(ours)).not.toBe(queueIn(join(project, 'node_modules/@lifofifo')));
  expect(queueIn(ours).includes('this.#')).toBe(!transpiled);
  // docs/performance.md says that React Native's preset makes plain properties of private fields.
  const weakMapsIn = (folder: string) => queueIn(folder).match(/WeakMap/g);
  if (name === 'older') {
    expect(weakMapsIn(ours)).toEqual(weakMapsIn(join(project, 'node_modules/@lifofifo')));
  }

  function output(program: string) {
    const outfile = join(app, 'program.cjs');
    const options = { bundle: true, packages: 'external', format: 'cjs', tsconfigRaw: {} } as const;
    buildSync({ ...options, entryPoints: [program], outfile });
    return run(app, ['node', outfile]);
  }
  expect(output(fixture('drop-in/program.ts'))).toBe(PRINTED);
  expect(JSON.parse(output(fixture('compat.ts')))).toEqual(EXPECTED.compat);
  expect(JSON.parse(output(fixture('main.ts')))).toEqual(EXPECTED.main);
  placeEveryClass(app);
  expectEveryClassToPass(output(join(app, 'every-class.js')).split('\n'));
});
