// Turns the changesets into versions and changelogs, and then updates the lockfile and the hashes.
import { execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { basename, join } from 'node:path';
import { hashesOf, RELEASED } from './hashes.js';
import { readBumps, readJson, readPackages, writeJson } from './packages.js';

const before = readPackages();
const majors = (await readBumps()).filter(({ type }) => type === 'major').map(({ name }) => name);

/**
 * The dependencies of a package that are about to leave its range. Changesets leaves a plain range
 * alone, so that a minor release of a dependency releases nothing else. After a major one, pnpm would
 * look for the old version in the registry.
 *
 * @type {(manifest: import('./packages.js').Manifest) => string[]}
 */
const outgrown = ({ dependencies = {} }) =>
  Object.keys(dependencies).filter((name) => majors.includes(name));

for (const { folder, manifest } of before) {
  for (const dependency of outgrown(manifest)) {
    writeFileSync(
      `.changeset/${basename(folder)}-on-new-${basename(dependency)}.md`,
      `---\n'${manifest.name}': patch\n---\n\nIt needs the new major version of \`${dependency}\`.\n`,
    );
  }
}

// Given a repository, changesets starts each entry with a commit's hash, and fetches the history of a
// shallow clone to find it.
execSync('changeset version', { stdio: 'inherit', env: { ...process.env, GIT_DIR: devNull } });

const after = readPackages();
const versions = Object.fromEntries(after.map(({ manifest }) => [manifest.name, manifest.version]));
const hashes = readJson(RELEASED);
for (const [i, pkg] of after.entries()) {
  const { folder, manifest } = pkg;
  if (manifest.version === before[i].manifest.version) continue;
  for (const name of outgrown(manifest)) manifest.dependencies[name] = `^${versions[name]}`;
  writeJson(join(folder, 'package.json'), manifest);
  hashes[manifest.name] = hashesOf(pkg);
}
writeJson(RELEASED, hashes);

execSync('pnpm install --lockfile-only --no-frozen-lockfile --prefer-offline', {
  stdio: 'inherit',
});
