import { readFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';

const PEER_PACKAGES = [
  '@blakeembrey/deque',
  '@tyriar/fibonacci-heap',
  'async-channel',
  'cbuffer',
  'denque',
  'double-ended-queue',
  'fast-fifo',
  'fastpriorityqueue',
  'flatqueue',
  'heap-js',
  'it-pushable',
  'js-sdsl',
  'linked-list-typescript',
  'mnemonist',
  'p-fifo',
  'queue-typescript',
  'stack-typescript',
  'tinyqueue',
  'yallist',
  'yocto-queue',
];

/** The machine, the runtimes and the peers' versions. */
export function describeSetup(...runtimes: string[]): string {
  const peers = PEER_PACKAGES.map((name) => {
    const manifest = new URL(`../../node_modules/${name}/package.json`, import.meta.url);
    return `${name} ${(JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version}`;
  });
  const memory = Math.round(totalmem() / 2 ** 30);
  return [
    `- Machine: ${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory} GiB, ${type()} ${process.arch}.`,
    `- Runtimes: ${runtimes.join(', ')}.`,
    `- Peers: ${peers.join(', ')}.`,
  ].join('\n');
}
