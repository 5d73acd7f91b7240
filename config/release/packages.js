// What the release commands know of the packages. They run at the root, after a build.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const { default: readChangesets } = createRequire(import.meta.url)('@changesets/read');

/**
 * The fields of a `package.json` that these commands read.
 *
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {string} [main]
 * @property {string} [types]
 * @property {string[]} [files]
 * @property {Record<string, object | string>} [exports]
 * @property {Record<string, string>} [scripts]
 * @property {Record<string, string>} [dependencies]
 */

/** @typedef {{ folder: string, manifest: Manifest }} Package */

/** @type {(path: string) => object} */
export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** @type {(path: string, value: object) => void} */
export const writeJson = (path, value) =>
  writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);

/** @type {() => Package[]} */
export const readPackages = () =>
  readdirSync('packages', { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join('packages', name))
    .map((folder) => ({ folder, manifest: readJson(join(folder, 'package.json')) }));

/**
 * What the waiting changesets ask for. A package appears once for each changeset that names it.
 *
 * @type {() => Promise<{ name: string, type: 'major' | 'minor' | 'patch' }[]>}
 */
export const readBumps = async () =>
  (await readChangesets(process.cwd()))
    .flatMap(({ releases }) => releases)
    .filter(({ type }) => type !== 'none');
