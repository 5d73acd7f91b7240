import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { newProject, packages, repository, tarball } from './places';
import { run } from './shell';

/** Packs every package, and the root's all-in-one, and installs them in a project of their own. */
export default function setup() {
  process.env.LIFOFIFO_SCRATCH = realpathSync(mkdtempSync(join(tmpdir(), 'lifofifo-e2e-')));
  for (const name of packages) {
    run(join(repository, 'packages', name), ['pnpm', 'pack', '--out', tarball(name)]);
  }
  run(repository, ['pnpm', 'pack', '--out', tarball('lifofifo')]);
  // What packing it has built at the root.
  for (const name of ['dist', ...packages]) rmSync(join(repository, name), { recursive: true });
  run(newProject('installed'), [
    'npm',
    'install',
    '--offline',
    ...[...packages, 'lifofifo'].map(tarball),
  ]);
}
