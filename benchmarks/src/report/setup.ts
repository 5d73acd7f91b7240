import { readFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { PEER_PACKAGES } from '../contenders.js';

/** The machine, the runtime and the peers' versions. */
export function describeSetup(): string {
  const peers = PEER_PACKAGES.map((name) => {
    const manifest = new URL(`../../node_modules/${name}/package.json`, import.meta.url);
    return `${name} ${(JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version}`;
  });
  const memory = Math.round(totalmem() / 2 ** 30);
  return [
    `- Machine: ${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory} GiB, ${type()} ${process.arch}.`,
    `- Runtime: Node.js ${process.versions.node}.`,
    `- Peers: ${peers.join(', ')}.`,
  ].join('\n');
}
