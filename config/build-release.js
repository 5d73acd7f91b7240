// Builds a released commit with that commit's own tools, once, and prints the folder of its tarballs.
// It reads the repository that it is run in.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CACHE = fileURLToPath(new URL('../node_modules/.cache/releases', import.meta.url));

/** @type {(cwd: string, file: string, ...args: string[]) => unknown} */
const run = (cwd, file, ...args) => execFileSync(file, args, { cwd, encoding: 'utf8' });

/** @type {(commit: string, folder: string) => void} */
function pack(commit, folder) {
  const source = mkdtempSync(join(tmpdir(), 'lifofifo-release-'));
  try {
    run('.', 'git', 'archive', `--output=${join(source, 'source.tar')}`, commit);
    run(source, 'tar', '-xf', 'source.tar');
    run(source, 'pnpm', 'install', '--frozen-lockfile', '--prefer-offline', '--ignore-scripts');
    run(source, 'pnpm', 'build', '--filter=./packages/*');
    for (const name of readdirSync(join(source, 'packages'))) {
      run(join(source, 'packages', name), 'pnpm', 'pack', '--out', join(folder, `${name}.tgz`));
    }
  } finally {
    rmSync(source, { recursive: true });
  }
}

const [commit] = process.argv.slice(2);
const tarballs = join(CACHE, commit);
if (!existsSync(tarballs)) {
  const unfinished = `${tarballs}-unfinished`;
  rmSync(unfinished, { recursive: true, force: true });
  mkdirSync(unfinished, { recursive: true });
  pack(commit, unfinished);
  renameSync(unfinished, tarballs);
}
console.log(tarballs);
