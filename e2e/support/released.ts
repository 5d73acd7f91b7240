import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { repository, scratch } from './places';
import { run } from './shell';

/**
 * Every release, oldest first: whatever worked on one must work today. This is the one place that
 * names them. `programs` are those of `fixtures/released` that were first written against it.
 */
export const RELEASES = [
  { commit: '3f06aaee7e5883ca81cb4a95acdb75b9db5fb350', programs: ['subclasses'], classes: 8 },
  {
    commit: '6cde0511a6313fe1f9144e39aa0faff0c2f6aac0',
    programs: ['deques-and-heaps'],
    classes: 11,
  },
];

export function checkFetched(clone: string, commit: string): void {
  try {
    run(clone, ['git', 'cat-file', '-e', `${commit}^{commit}`]);
  } catch {
    throw new Error(`This clone lacks a released commit. Run: git fetch origin ${commit}`);
  }
}

/** A release's tarballs, by package. They are built once, with that commit's own tools. */
export function releasedTarballs(commit: string): Record<string, string> {
  checkFetched(repository, commit);
  const cache = join(repository, 'e2e/node_modules/.cache', `released-${commit}`);
  if (!existsSync(cache)) {
    const [source, unfinished] = [scratch(`source-${commit}`), `${cache}-unfinished`];
    mkdirSync(source);
    run(repository, ['git', 'archive', `--output=${source}.tar`, commit]);
    run(source, ['tar', '-xf', `${source}.tar`]);
    run(source, ['pnpm', 'install', '--frozen-lockfile', '--prefer-offline', '--ignore-scripts']);
    run(source, ['pnpm', 'build', '--filter=./packages/*']);
    rmSync(unfinished, { recursive: true, force: true });
    mkdirSync(unfinished, { recursive: true });
    for (const name of readdirSync(join(source, 'packages'))) {
      run(join(source, 'packages', name), [
        'pnpm',
        'pack',
        '--out',
        join(unfinished, `${name}.tgz`),
      ]);
    }
    renameSync(unfinished, cache);
  }
  return Object.fromEntries(
    readdirSync(cache).map((file) => [file.replace('.tgz', ''), join(cache, file)]),
  );
}
