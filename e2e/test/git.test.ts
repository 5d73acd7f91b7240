import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { newClone, newProject, packages, repository, subpathsOf } from '../support/places';
import { run } from '../support/shell';
import { describePrograms } from '../support/typescript';

let project: string;

beforeAll(() => {
  project = newProject('from-git');
  run(project, ['npm', 'install', `git+${pathToFileURL(newClone('git-source'))}`]);
});

it('gives one package, which holds only its build and a folder for each subpath', () => {
  const list = (path: string) =>
    readdirSync(join(project, path)).filter((name) => !name.startsWith('.'));
  expect(list('node_modules')).toEqual(['lifofifo']);
  expect(list('node_modules/lifofifo').sort()).toEqual(
    ['LICENSE', 'README.md', 'dist', 'package.json', ...packages].sort(),
  );
});

it("has a subpath for each of the packages' own", () => {
  const subpaths = (...path: string[]) =>
    subpathsOf(...path).filter((subpath) => !subpath.includes('internal'));
  const ours = packages.flatMap((name) =>
    subpaths(repository, 'packages', name).map((subpath) => `./${posix.join(name, subpath)}`),
  );
  expect(subpaths(project, 'node_modules/lifofifo').sort()).toEqual(ours.sort());
});

describePrograms(() => project, 'lifofifo/');
