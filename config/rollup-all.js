// Rolls every package into the root's `dist`, which is what an install from git gets. It runs under
// npm, with no workspace, so it reads sources only.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { build, entriesOf } from './build.js';

const input = readdirSync('packages', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .flatMap(({ name }) =>
    entriesOf(JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'))).map(
      ([subpath, path]) => [posix.join(name, subpath), `packages/${name}/src/${path}.ts`],
    ),
  );

export default build({
  input: Object.fromEntries(input),
  sourceRoot: 'packages',
  tsconfig: 'config/tsconfig.all.json',
  bundleSiblings: true,
});
