import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';

const BROWSERS = {
  Chromium: {
    browser: 'chrome',
    names: process.env.CHROMIUM ? [process.env.CHROMIUM] : ['chromium'],
    // It does not start as root with its sandbox.
    args: [
      '--disable-quic',
      '--disable-component-update',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  Firefox: {
    browser: 'firefox',
    names: process.env.FIREFOX ? [process.env.FIREFOX] : ['firefox-esr', 'firefox'],
    args: [],
  },
} as const;

/** Opens a folder's `index.html` in a browser, and gives the first lines that it prints. */
export async function printedIn(
  name: keyof typeof BROWSERS,
  folder: string,
  count: number,
): Promise<string[]> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1');
    if (pathname === '/favicon.ico') return response.end();
    const type = pathname.endsWith('.html') ? 'text/html' : 'text/javascript';
    return readFile(join(folder, pathname)).then(
      (content) => response.setHeader('content-type', type).end(content),
      () => response.writeHead(404).end(),
    );
  });
  const { browser: kind, names, args } = BROWSERS[name];
  const found = spawnSync('which', names, { encoding: 'utf8' }).stdout.split('\n')[0];
  if (!found) {
    throw new Error(`${name} is not on the path. Install it, or set ${name.toUpperCase()}.`);
  }
  const browser = await launch({ browser: kind, executablePath: found, args: [...args] });
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage();
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`;
    return await new Promise((resolve, reject) => {
      const lines: string[] = [];
      page.on('pageerror', reject).on('console', (message) => {
        if (message.type() === 'error') reject(new Error(message.text()));
        if (lines.push(message.text()) === count) resolve(lines);
      });
      page.goto(address, { timeout: 0 }).catch(reject);
    });
  } finally {
    await browser.close();
    server.close();
  }
}
