import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** Our packages, as one commit built them. */
export interface Build {
  name: string;
  /** The URL of a module whose `importOurs` imports them. */
  loader: string;
  /** The packages that it has, since today's build may have a new one. */
  packages?: string[];
}

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

export const TODAY: Build = { name: 'today', loader: new URL('../ours.js', import.meta.url).href };

const run = (cwd: string, file: string, ...args: string[]): string =>
  execFileSync(file, args, { cwd, encoding: 'utf8' }).trim();

/** The last release is the last commit to record the hashes of a release. */
export function installLastRelease(): Build {
  const commit = run(ROOT, 'git', 'log', '-1', '--format=%H', '--', '.changeset/released.json');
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
