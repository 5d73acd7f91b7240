import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';

/** Our packages, as one commit built them. */
export interface Build {
  name: string;
  /** The URL of a module whose `importOurs` imports them. */
  loader: string;
  /** The packages that it has, if not all of today's. */
  packages?: string[];
}

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

export const TODAY: Build = { name: 'today', loader: new URL('../ours.js', import.meta.url).href };

/** Oldest first. */
export async function releasedCommits(): Promise<string[]> {
  const source = readFileSync(join(ROOT, 'e2e/support/released.ts'), 'utf8');
  const code = encodeURIComponent(transformSync(source, { loader: 'ts' }).code);
  const list = (await import(`data:text/javascript,${code}`)) as { RELEASES: { commit: string }[] };
  return list.RELEASES.map(({ commit }) => commit);
}

export function installRelease(commit: string): Build {
  const run = (cwd: string, file: string, ...args: string[]): string =>
    execFileSync(file, args, { cwd, encoding: 'utf8' }).trim();
  const packed = run(ROOT, process.execPath, 'config/build-release.js', commit);
  const project = `${packed}-installed`;
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  const tarballs = readdirSync(packed).map((file) => join(packed, file));
  run(project, 'npm', 'install', '--offline', '--no-audit', '--loglevel=error', ...tarballs);
  copyFileSync(new URL('load.js', import.meta.url), join(project, 'load.js'));
  return {
    name: commit.slice(0, 7),
    loader: pathToFileURL(join(project, 'load.js')).href,
    packages: tarballs.map((file) => basename(file, '.tgz')),
  };
}
