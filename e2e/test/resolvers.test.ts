import { writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { projectWith } from '../support/on-demand';
import { packages, subpathsOf } from '../support/places';
import { run } from '../support/shell';

const project = projectWith('resolvers', ['resolve@1.22.14', 'jest@27.5.1']);
const specifiers = [...packages.map((name) => `@lifofifo/${name}`), 'lifofifo'].flatMap((name) =>
  subpathsOf(project, 'node_modules', name).map((subpath) => posix.join(name, subpath)),
);

it('leads a resolver that ignores exports to the files that Node.js loads', () => {
  const [found, loaded] = [`require('resolve').sync`, 'require.resolve'].map((resolve) => {
    const script = `process.argv.slice(1).map((name) => ${resolve}(name, { basedir: '.' })).join('\\n')`;
    return run(project, ['node', '--print', script, ...specifiers]).split('\n');
  });
  expect(found).toHaveLength(specifiers.length);
  expect(found).toEqual(loaded);
});

it('loads every subpath under Jest 27', () => {
  const test = `it.each(${JSON.stringify(specifiers)})('%s', (name) => void require(name));`;
  writeFileSync(join(project, 'load.test.cjs'), test);
  const jest = ['node', 'node_modules/jest/bin/jest.js', '--json', '--testRegex=load.test.cjs'];
  const extensions = ['js', 'cjs'].map((extension) => `--moduleFileExtensions=${extension}`);
  const report = JSON.parse(run(project, [...jest, ...extensions]));
  expect(report.numPassedTests).toBe(specifiers.length);
});
