import { readFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';

/** The dependencies that run the benchmark. Every other one that is not ours is a peer. */
const TOOLS =
  /^(@lifofifo|@observablehq|esbuild|linkedom|markdown-table|prettier|puppeteer|tinybench)/;

/** The machine, the runtimes and the peers' versions. */
export function describeSetup(...runtimes: string[]): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  const { dependencies } = JSON.parse(manifest) as { dependencies: Record<string, string> };
  // A peer's version is pinned there.
  const peers = Object.entries(dependencies)
    .filter(([name]) => !TOOLS.test(name))
    .map((entry) => entry.join(' '));
  const memory = Math.round(totalmem() / 2 ** 30);
  return [
    `- Machine: ${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory} GiB, ${type()} ${process.arch}.`,
    `- Runtimes: ${runtimes.join(', ')}.`,
    `- Peers: ${peers.join(', ')}.`,
  ].join('\n');
}
