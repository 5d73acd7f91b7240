import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './places';
import { run } from './shell';

/** A release's tarballs, by package. */
export function releasedTarballs(commit: string, clone = repository): Record<string, string> {
  const folder = run(clone, ['node', join(repository, 'config/build-release.js'), commit]);
  return Object.fromEntries(
    readdirSync(folder).map((file) => [file.replace('.tgz', ''), join(folder, file)]),
  );
}
