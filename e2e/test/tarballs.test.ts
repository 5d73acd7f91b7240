import { readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { CLASSES } from '@lifofifo/testing/classes.js';
import { installed, packages, readJson, scratch, subpathsOf, tarball } from '../support/places';
import { run, tool } from '../support/shell';
import { describePrograms } from '../support/typescript';

describe.each(packages)('%s', (name) => {
  const folder = installed('node_modules/@lifofifo', name);
  const files = () =>
    run(scratch(), ['tar', '-tf', tarball(name)])
      .replaceAll(/^package\//gm, '')
      .split('\n');

  it('passes publint and attw', () => {
    expect(run(scratch(), [tool('publint'), 'run', tarball(name), '--strict'])).not.toMatch(
      /Errors|Warnings/,
    );
    expect(run(scratch(), [tool('attw'), '--no-definitely-typed', tarball(name)])).toMatch(
      /No problems found/,
    );
  });

  it('ships only its build, README, changelog, licence and manifests', () => {
    const built = /^dist\/.*\.(c?js(\.map)?|d\.c?ts)$/;
    const manifests = subpathsOf(folder).map((subpath) => posix.join(subpath, 'package.json'));
    expect(new Set(files().filter((file) => !built.test(file)))).toEqual(
      new Set(['CHANGELOG.md', 'LICENSE', 'README.md', 'package.json', ...manifests]),
    );
  });

  it('has source maps that resolve', () => {
    const scripts = files().filter((file) => /\.c?js$/.test(file));
    expect(scripts.length).toBeGreaterThan(0);
    for (const script of scripts) {
      const [, link] = /sourceMappingURL=(.+)/.exec(readFileSync(join(folder, script), 'utf8'))!;
      const { sources, sourcesContent } = readJson(folder, dirname(script), link);
      expect(sourcesContent.filter(Boolean)).toHaveLength(sources.length);
      for (const source of sources) expect(source).toMatch(/^(\.\.\/)+([\w-]+\/)?src\/.*\.ts$/);
    }
  });

  it('declares no store, and no key that only our packages use', () => {
    const declarations = files().filter((file) => /(?<!internal)\.d\.c?ts$/.test(file));
    const text = declarations.map((file) => readFileSync(join(folder, file), 'utf8')).join();
    expect(text).not.toMatch(/\w*Store\b|STORE|READ_VALUES|REMOVE_UP_TO|IS_QUEUE|set length/);
  });

  it('depends on nothing, unless it is built on the list', () => {
    const manifest = readJson(folder, 'package.json');
    const range = expect.stringMatching(/^\^\d/);
    expect({ ...manifest.dependencies, ...manifest.peerDependencies }).toEqual(
      /^linked-(queue|stack)$/.test(name) ? { '@lifofifo/linked-list': range } : {},
    );
  });
});

it('exports the public API and nothing else', () => {
  const api = {
    contract: [
      'AbstractDeque',
      'AbstractQueue',
      'AbstractStack',
      'RemovalError',
      'findIndex',
      'removeUpTo',
      'removeWhile',
    ],
    'contract-suite': ['describeDeque', 'describeQueue', 'describeStack'],
    'async-queue': ['ClosedError', 'RemovalError'],
    bounded: ['CapacityError'],
    'compat/array-like': ['Queue', 'Stack'],
    'compat/array-peek': [],
    'compat/linked-list-typescript': ['LinkedList', 'LinkedListItem', 'default'],
    'compat/queue-typescript': ['Queue', 'default'],
    'compat/shtack': ['Stack', 'default'],
    'compat/stack-typescript': ['Stack', 'default'],
  };
  for (const row of CLASSES) (api[row.package] ??= []).push(row.name);
  for (const names of Object.values(api)) names.sort();
  const script = `JSON.stringify(process.argv.slice(1).map((name) => Object.keys(require(name)).sort()))`;
  const names = Object.keys(api).map((name) => `@lifofifo/${name}`);
  expect(JSON.parse(run(installed(), ['node', '--print', script, ...names]))).toEqual(
    Object.values(api),
  );
});

it('refuses a node or an entry from the copy in the other module format', () => {
  const script = `(async () => {
    const [esm, cjs] = await Promise.all([(name) => import(name), require].map(async (load) => ({
      ...(await load('@lifofifo/linked-list')), ...(await load('@lifofifo/priority-queue')),
    })));
    const heapOf = ({ PriorityQueue }) => new PriorityQueue({ priority: Number });
    assert.deepEqual(new esm.LinkedList(cjs.LinkedList.of(1)).toArray(), [1]);
    assert.throws(() => new esm.LinkedList().appendNode(cjs.LinkedList.of(1).headNode), TypeError);
    assert.throws(() => heapOf(esm).removeEntry(heapOf(cjs).enqueueEntry(1)), TypeError);
    console.log('refused');
  })()`;
  expect(run(installed(), ['node', '--input-type=commonjs', '--eval', script])).toBe('refused');
});

describePrograms(installed, '@lifofifo/');
