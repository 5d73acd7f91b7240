import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { examples, pages, withChecks } from '../support/doc-examples';
import { installed, repository } from '../support/places';
import { run } from '../support/shell';
import { compile, COMPILERS } from '../support/typescript';

const wrong = [
  '1 + 1; // => 3',
  '[].pop(); // throws TypeError',
  'console.log([1]); // prints [1]',
].map((code, i) => ({ place: `wrong:${i}`, code }));
const fileOf = (place: string) => `example-${place.replace(/\W/g, '-')}`;
const execute = (place: string) => run(installed(), ['node', `${fileOf(place)}.mjs`]);

beforeAll(() => {
  const files = [...examples, ...wrong].map(({ place, code }) => {
    writeFileSync(installed(`${fileOf(place)}.mts`), withChecks(code));
    return `${fileOf(place)}.mts`;
  });
  const typeRoots = [join(repository, 'node_modules/@types')];
  compile(installed(), COMPILERS.ours, files, {
    module: 'nodenext',
    types: ['node'],
    typeRoots,
    skipLibCheck: true,
    noUncheckedIndexedAccess: true,
  });
});

it.each(examples)('gives the results shown at $place', ({ place }) => {
  expect(() => execute(place)).not.toThrow();
});

it.each(wrong)('would catch: $code', ({ place }) => {
  expect(() => execute(place)).toThrow(/AssertionError/);
});

it('shows the log shipper as it is in examples/', () => {
  const source = readFileSync(join(repository, 'examples/src/log-shipper.ts'), 'utf8');
  expect(examples.filter(({ code }) => code === source)).toHaveLength(1);
});

const anchorsOf = (path: string) =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it.each(pages)('has no broken link in $file', ({ file, text }) => {
  const links = [...text.matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)];
  const broken = links.filter(([, target, anchor]) => {
    const path = target ? join(repository, dirname(file), target) : join(repository, file);
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
