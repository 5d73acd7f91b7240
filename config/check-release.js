// Fails unless the next release has exactly the packages whose build differs from the last release's.
// Changesets cannot know that, since a package's build holds copies of its `devDependencies`.
//
// Run it at the root, after a build. An argument names a folder of tarballs to take for the last release.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

const { default: readChangesets } = createRequire(import.meta.url)('@changesets/read');

/** @type {(...path: string[]) => string} */
const read = (...path) => readFileSync(join(...path), 'utf8');

/** @type {() => string} */
function lastRelease() {
  const commit = read('e2e/support/released.ts')
    .match(/[\da-f]{40}/g)
    .at(-1);
  const options = { encoding: 'utf8' };
  return execFileSync(process.execPath, ['config/build-release.js', commit], options).trim();
}

/**
 * A package's version, and what its users run or compile against. Source maps are left out, since they
 * change with any comment.
 *
 * @type {(folder: string) => { version: string, build: object }}
 */
function describe(folder) {
  const manifest = JSON.parse(read(folder, 'package.json').replaceAll('"workspace:', '"'));
  const { version, exports, dependencies, engines, sideEffects } = manifest;
  const files = readdirSync(join(folder, 'dist'), { recursive: true })
    .filter((file) => /\.c?[jt]s$/.test(file))
    .map((file) => [file, read(folder, 'dist', file)]);
  return { version, build: { exports, dependencies, engines, sideEffects, files: new Map(files) } };
}

/** @type {(tarball: string) => ReturnType<typeof describe>} */
function describeTarball(tarball) {
  if (!existsSync(tarball)) return { version: '0.0.0', build: {} };
  const folder = mkdtempSync(join(tmpdir(), 'lifofifo-check-'));
  try {
    execFileSync('tar', ['-xf', tarball, '-C', folder]);
    return describe(join(folder, 'package'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const tarballs = process.argv[2] ?? lastRelease();
const withChangeset = (await readChangesets(process.cwd()))
  .flatMap(({ releases }) => releases)
  .filter(({ type }) => type !== 'none')
  .map(({ name }) => name);

const faults = readdirSync('packages').flatMap((name) => {
  const now = describe(join('packages', name));
  const then = describeTarball(join(tarballs, `${name}.tgz`));
  const isHigher = now.version.localeCompare(then.version, 'en', { numeric: true }) > 0;
  const isDue = isHigher || withChangeset.includes(`@lifofifo/${name}`);
  const hasChanged = !isDeepStrictEqual(now.build, then.build);
  if (hasChanged === isDue) return [];
  return hasChanged
    ? `${name}: its build has changed, so it needs a changeset.`
    : `${name}: its build is the same, so it must not be released.`;
});

console.log(faults.join('\n') || 'The next release has exactly the packages whose build changed.');
process.exitCode = faults.length > 0 ? 1 : 0;
