// Hashes of what each package gives its users. The repository holds those of the last release.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';

/** The `Hashes` that each package last released, by its name. Only `release:version` writes it. */
export const RELEASED = '.changeset/released.json';

/** @typedef {{ build: string, readme: string }} Hashes */

/** @type {(value: unknown) => string} */
const hash = (value) => createHash('sha256').update(JSON.stringify(value)).digest('hex');

/**
 * Git may check a file out with CRLF, which is no change to the package.
 *
 * @type {(...path: string[]) => string}
 */
const read = (...path) => readFileSync(join(...path), 'utf8').replaceAll('\r\n', '\n');

/**
 * Every field but the version and those that serve only development, in order of name. Packing
 * removes `workspace:` from a range.
 *
 * @type {(manifest: import('./packages.js').Manifest) => [string, string][]}
 */
function publishedFields(manifest) {
  const scripts = Object.entries(manifest.scripts ?? {}).filter(([name]) => /install$/.test(name));
  return Object.entries({ ...manifest, scripts })
    .filter(([field]) => field !== 'version' && field !== 'devDependencies')
    .map(([field, value]) => [field, JSON.stringify(value).replaceAll('"workspace:', '"')])
    .sort();
}

/**
 * The code, the types, and the manifests of the subpaths. Source maps are left out, since they change
 * with any comment.
 *
 * @type {(pkg: import('./packages.js').Package) => string[]}
 */
function publishedFiles({ folder, manifest }) {
  const built = readdirSync(join(folder, 'dist'), { recursive: true })
    .filter((file) => /\.c?[jt]s$/.test(file))
    .map((file) => posix.join('dist', ...file.split(sep)));
  const manifests = Object.keys(manifest.exports ?? {})
    .map((subpath) => posix.join(subpath, 'package.json'))
    .filter((file) => file !== 'package.json' && existsSync(join(folder, file)));
  return [...built, ...manifests].sort();
}

/** @type {(pkg: import('./packages.js').Package) => Hashes} */
export function hashesOf(pkg) {
  const files = publishedFiles(pkg).map((file) => [file, read(pkg.folder, file)]);
  return {
    build: hash([publishedFields(pkg.manifest), files]),
    readme: hash(read(pkg.folder, 'README.md')),
  };
}
