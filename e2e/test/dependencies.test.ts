// What the README and the changelogs say that each package needs, against the packed manifests.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, repository, scratch, tarball } from '../support/places';
import { RELEASES } from '../support/released';
import { releasedTarballs } from '../support/released-tarballs';
import { run } from '../support/shell';

const read = (file: string) => readFileSync(join(repository, file), 'utf8');

/** A packed version, and its ranges by the names that the docs use. */
function packed(file: string) {
  const manifest = run(scratch(), ['tar', '-xOf', file, 'package/package.json']);
  const { version, dependencies = {} } = JSON.parse(manifest.replaceAll('@lifofifo/', ''));
  return { version, ranges: dependencies };
}

function rangesIn(changelog: string, version: string) {
  const section = changelog.split(/^## /m).find((text) => text.startsWith(`${version}\n`)) ?? '';
  const [line = ''] = /^It needs .*$/m.exec(section) ?? [];
  return Object.fromEntries(
    [...line.matchAll(/`(.+?)` (\^\d+\.\d+\.\d+)/g)].map((m) => m.slice(1)),
  );
}

const needs = (name: string): string[] =>
  Object.keys(packed(tarball(name)).ranges).flatMap((other) => [other, ...needs(other)]);

// The first release has no changelog, since nothing came before it.
const later = RELEASES.slice(1).map(({ commit }) => releasedTarballs(commit));

describe.each(packages)('%s', (name) => {
  it("has every tarball that it needs in the README's table", () => {
    const [, cell] = new RegExp(`^\\| \\[\`${name}\`].*\\|(.*)\\|$`, 'm').exec(read('README.md'))!;
    expect(new Set(cell.match(/[\w-]+/g))).toEqual(new Set(needs(name)));
  });

  it('has the ranges of each version in its changelog', () => {
    const files = [...later.flatMap((tarballs) => tarballs[name] ?? []), tarball(name)];
    // A version that was packed more than once has the ranges of the last time.
    const versions = new Map(files.map(packed).map(({ version, ranges }) => [version, ranges]));
    // That is the version of a new package, which has no changelog yet.
    versions.delete('0.0.0');
    for (const [version, ranges] of versions) {
      const stated = rangesIn(read(`packages/${name}/CHANGELOG.md`), version);
      expect({ version, ...stated }).toEqual({ version, ...ranges });
    }
  });
});

it('would notice a range that a changelog omits', () => {
  const { version, ranges } = packed(tarball('bounded'));
  const changelog = read('packages/bounded/CHANGELOG.md').replace(/`array-deque` \S+ and /, '');
  expect(rangesIn(changelog, version)).not.toEqual(ranges);
});
