// Fetches a runtime, such as `node@26` or `bun@1`, and prints the path of its executable.
//
// Bun and Deno are on npm from their makers. The `node` package there is a third party's copy, so it
// serves only where micromamba is missing, or conda-forge lacks the version.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CACHE = fileURLToPath(new URL('../node_modules/.cache/runtimes', import.meta.url));

/** @type {(version: string) => string | undefined} */
function nodeFromCondaForge(version) {
  const prefix = join(CACHE, `node-${version}`);
  const executable = join(prefix, process.platform === 'win32' ? 'node.exe' : 'bin/node');
  if (!existsSync(executable)) {
    const create = ['create', '--yes', '--quiet', `--prefix=${prefix}`];
    const source = ['--override-channels', '--channel=conda-forge', `nodejs=${version}`];
    // Standard output is kept for the path.
    spawnSync('micromamba', [...create, ...source], { stdio: ['ignore', 2, 2] });
  }
  return existsSync(executable) ? executable : undefined;
}

/** @type {(name: string) => string} */
function fromNpm(name) {
  const print = name.startsWith('deno') ? ['eval', '--print'] : ['--print'];
  return execFileSync('npx', ['--yes', name, ...print, 'process.execPath'], { encoding: 'utf8' });
}

const [name] = process.argv.slice(2);
const [, nodeVersion] = /^node@(\d+(?:\.\d+)*)$/.exec(name) ?? [];
console.log((nodeVersion && nodeFromCondaForge(nodeVersion)) ?? fromNpm(name).trim());
