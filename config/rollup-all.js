// Rolls every package into the root's `dist`, which is what an install from git gets. It runs under
// npm, with no workspace, so it reads sources only.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { build, entriesOf } from './build.js';

const input = readdirSync('packages', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .flatMap(({ name }) =>
    entriesOf(JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'))).map(
      ([subpath, path]) => [posix.join(name, subpath), `packages/${name}/src/${path}.ts`],
    ),
  );

// A resolver that ignores `exports` takes a subpath for a folder, and reads the manifest there.
for (const [subpath] of input.filter(([path]) => !path.includes('/internal'))) {
  const built = posix.relative(subpath, `dist/${subpath}`);
  const manifest = { main: `${built}.cjs`, module: `${built}.js`, types: `${built}.d.ts` };
  mkdirSync(subpath, { recursive: true });
  writeFileSync(`${subpath}/package.json`, JSON.stringify(manifest));
}

export default build({
  input: Object.fromEntries(input),
  sourceRoot: 'packages',
  tsconfig: 'config/tsconfig.all.json',
  bundleSiblings: true,
});
