// Fails unless the changesets name every package whose build has changed since its last release, and
// none that has nothing new. Changesets cannot know that, since a build holds copies of its
// `devDependencies`.
//
// With `--versioned`, as before publishing, no changeset excuses a build: each must have its recorded hash.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { hashesOf, RELEASED } from './hashes.js';
import { readBumps, readJson, readPackages } from './packages.js';

const released = readJson(RELEASED);
const isVersioned = process.argv.includes('--versioned');
const withChangeset = (await readBumps()).map(({ name }) => name);

/** @type {(pkg: import('./packages.js').Package) => string[]} */
function changesetFaults(pkg) {
  const { name } = pkg.manifest;
  const [now, then] = [hashesOf(pkg), released[name] ?? {}];
  if (isVersioned) {
    return now.build === then.build ? [] : ['its build is not the one that was versioned.'];
  }
  if (!withChangeset.includes(name)) {
    return now.build === then.build
      ? []
      : ['its code, types or manifest have changed, so it needs a changeset.'];
  }
  return now.build === then.build && now.readme === then.readme
    ? ['its code, types, manifest and README are the same, so it must not have a changeset.']
    : [];
}

/** @type {(target: unknown) => string[]} */
const pathsIn = (target) =>
  typeof target === 'string' ? [target] : Object.values(target ?? {}).flatMap(pathsIn);

/**
 * A changeset does not excuse these.
 *
 * @type {(pkg: import('./packages.js').Package) => string[]}
 */
const pathFaults = ({ folder, manifest: { main, types, files, exports } }) =>
  [...new Set(pathsIn([main, types, files, exports]))]
    .filter((path) => !existsSync(join(folder, path)))
    .map((path) => `its manifest names ${path}, which does not exist.`);

const packages = readPackages();
const unknown = withChangeset.filter((name) => packages.every((pkg) => pkg.manifest.name !== name));
const faults = [
  ...unknown.map((name) => `${name}: a changeset names it, but it is not a published package.`),
  ...packages.flatMap((pkg) =>
    [...changesetFaults(pkg), ...pathFaults(pkg)].map(
      (fault) => `${basename(pkg.folder)}: ${fault}`,
    ),
  ),
];

console.log(faults.join('\n') || 'The next release has exactly the packages that changed.');
process.exitCode = faults.length > 0 ? 1 : 0;
