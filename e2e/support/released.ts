import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { repository, scratch } from './places';
import { run } from './shell';

/** The last release: whatever worked on it must work today. This is the one place that names it. */
export const RELEASED = '3f06aaee7e5883ca81cb4a95acdb75b9db5fb350';

export function checkFetched(clone: string): void {
  try {
    run(clone, ['git', 'cat-file', '-e', `${RELEASED}^{commit}`]);
  } catch {
    throw new Error(`This clone lacks the released commit. Run: git fetch origin ${RELEASED}`);
  }
}

/** The released tarballs, by package. They are built once, with that commit's own tools. */
export function releasedTarballs(): Record<string, string> {
  checkFetched(repository);
  const cache = join(repository, 'e2e/node_modules/.cache', `released-${RELEASED}`);
  if (!existsSync(cache)) {
    const [source, unfinished] = [scratch('released-source'), `${cache}-unfinished`];
    mkdirSync(source);
    run(repository, ['git', 'archive', `--output=${source}.tar`, RELEASED]);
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
