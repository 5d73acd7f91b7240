// Builds every package into a folder of the root's `dist`, which is what an install from git gets. It
// runs under npm, with no workspace.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { build, entriesOf, PACKAGES } from './build.js';

rmSync('dist', { recursive: true, force: true });

export default readdirSync(PACKAGES, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .flatMap(({ name }) => {
    const entries = entriesOf(name).filter(({ isPublic }) => isPublic);
    // A resolver that ignores `exports` takes a subpath for a folder, and reads the manifest there.
    for (const { subpath, path } of entries) {
      const built = posix.relative(subpath, `dist/${name}/${path}`);
      const manifest = { main: `${built}.cjs`, module: `${built}.js`, types: `${built}.d.ts` };
      mkdirSync(subpath, { recursive: true });
      writeFileSync(`${subpath}/package.json`, JSON.stringify(manifest));
    }
    return build(name, entries, `dist/${name}`, []);
  });
