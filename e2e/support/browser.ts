import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { run } from './shell';

/** Opens a folder's `index.html` in Chromium, and gives the first lines that it prints. */
export async function printedInChromium(folder: string, count: number): Promise<string[]> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1');
    if (pathname === '/favicon.ico') return response.end();
    const type = pathname.endsWith('.html') ? 'text/html' : 'text/javascript';
    return readFile(join(folder, pathname)).then(
      (content) => response.setHeader('content-type', type).end(content),
      () => response.writeHead(404).end(),
    );
  });
  const executablePath = run(folder, ['which', process.env.CHROMIUM ?? 'chromium']);
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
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
      page.goto(address, { waitUntil: 'commit' }).catch(reject);
    });
  } finally {
    await browser.close();
    server.close();
  }
}
