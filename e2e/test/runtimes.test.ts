import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { posix } from 'node:path';
import { chromium } from 'playwright-core';
import { runtime } from '../support/on-demand';
import { fixture, installed, packages, readJson, subpathsOf } from '../support/places';
import { run } from '../support/shell';
import { BACKINGS, expectSuiteToPass } from '../support/suite';

beforeAll(() => cpSync(fixture('run-suite.js'), installed('run-suite.js')));

function expectAllToPass(printed: string) {
  expectSuiteToPass(printed);
  expect(JSON.parse(printed).throughHelpers).toEqual(BACKINGS.map(() => '2,4,6,7'));
}

it.each([
  ['node@24', []],
  ['node@26', []],
  ['bun@1', []],
  ['deno@2', ['run']],
])('passes the suite on %s', (name, args) => {
  const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  expectAllToPass(run(installed(), [runtime(name), ...args, 'run-suite.js'], env));
});

it('passes the suite on the oldest Node.js that the packages declare', () => {
  const ranges = packages.map(
    (name) => readJson(installed('node_modules/@lifofifo', name, 'package.json')).engines.node,
  );
  expect(new Set(ranges)).toEqual(new Set(['>=16.9']));
  expectSuiteToPass(run(installed(), [runtime('node@16.9.0'), 'run-suite.js']));
});

it('passes the suite in Chromium, with no bundler', async () => {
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
  const html = `<link rel="icon" href="data:,">
    <script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module" src="/run-suite.js"></script>`;
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1');
    if (pathname === '/') return response.setHeader('content-type', 'text/html').end(html);
    return readFile(installed(pathname)).then(
      (script) => response.setHeader('content-type', 'text/javascript').end(script),
      () => response.writeHead(404).end(),
    );
  });
  const executablePath = run(installed(), ['which', process.env.CHROMIUM ?? 'chromium']);
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage();
    const printed = new Promise<string>((resolve) => {
      page
        .on('console', (message) => resolve(message.text()))
        .on('pageerror', (error) => resolve(String(error)));
    });
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, {
      waitUntil: 'commit',
    });
    expectAllToPass(await printed);
  } finally {
    await browser.close();
    server.close();
  }
});
