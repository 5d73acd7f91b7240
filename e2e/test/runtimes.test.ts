import { writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { printedIn } from '../support/browser';
import { runtime } from '../support/on-demand';
import { installed, packages, readJson, subpathsOf } from '../support/places';
import { run } from '../support/shell';
import { BACKINGS, expectEveryClassToPass, placeEveryClass } from '../support/suite';

beforeAll(() => placeEveryClass(installed()));

const printedBy = (name: string, ...args: string[]) =>
  run(installed(), [runtime(name), ...args, 'every-class.js']).split('\n');

function expectAllToPass(lines: string[]) {
  expectEveryClassToPass(lines);
  expect(JSON.parse(lines[0]).throughHelpers).toEqual(BACKINGS.map(() => '2,4,6,7'));
}

it.each([
  ['node@24', []],
  ['node@26', []],
  ['bun@1', []],
  ['deno@2', ['run']],
])('passes the suite on %s', (name, args) => {
  expectAllToPass(printedBy(name, ...args));
});

it('passes the suite on the oldest Node.js that the packages declare', () => {
  const ranges = packages.map(
    (name) => readJson(installed('node_modules/@lifofifo', name, 'package.json')).engines.node,
  );
  expect(new Set(ranges)).toEqual(new Set(['>=16.9']));
  expectEveryClassToPass(printedBy('node@16.9.0'));
});

it.each(['Chromium', 'Firefox'] as const)(
  'passes the suite in %s, with no bundler',
  async (browser) => {
    const imports = Object.fromEntries(
      packages.flatMap((name) => {
        const folder = `/node_modules/@lifofifo/${name}`;
        const { exports } = readJson(installed(folder, 'package.json'));
        return subpathsOf(installed(folder)).map((subpath) => [
          posix.join('@lifofifo', name, subpath),
          posix.join(folder, exports[subpath].import.default),
        ]);
      }),
    );
    writeFileSync(
      installed('index.html'),
      `<script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module" src="/every-class.js"></script>`,
    );
    expectAllToPass(await printedIn(browser, installed(), 2));
  },
);
