import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newClone, repository } from './places';
import { run } from './shell';

const BUILDS = 'node_modules/.cache/turbo';

/** A clone with its dependencies installed, and with the builds that turbo has cached here. */
export function newWorkspace(name: string): string {
  const clone = newClone(name);
  run(clone, ['pnpm', 'install', '--frozen-lockfile', '--prefer-offline', '--ignore-scripts']);
  if (existsSync(join(repository, BUILDS))) {
    cpSync(join(repository, BUILDS), join(clone, BUILDS), { recursive: true });
  }
  return clone;
}

/** Calls `action` while a file is edited, and then puts the file back. */
export function whileEdited<R>(path: string, edit: (text: string) => string, action: () => R): R {
  const text = readFileSync(path, 'utf8');
  if (edit(text) === text) throw new Error(`The edit leaves ${path} as it was.`);
  writeFileSync(path, edit(text));
  try {
    return action();
  } finally {
    writeFileSync(path, text);
  }
}
