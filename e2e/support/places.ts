import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './shell';

export const repository = join(__dirname, '../..');
export const fixture = (name: string) => join(__dirname, '../fixtures', name);
export const packages = readdirSync(join(repository, 'packages'));

/** A path in this run's folder, which is outside the checkout. */
export const scratch = (...path: string[]) => join(process.env.LIFOFIFO_SCRATCH!, ...path);

/** A path in the project that has every tarball installed. */
export const installed = (...path: string[]) => scratch('installed', ...path);

export const tarball = (name: string) => scratch(`${name}.tgz`);

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The entry points of the package in a folder, as its `exports` names them. */
export const subpathsOf = (...folder: string[]) =>
  Object.keys(readJson(...folder, 'package.json').exports).filter(
    (key) => key !== './package.json',
  );

export function newProject(name: string): string {
  mkdirSync(scratch(name));
  writeFileSync(scratch(name, 'package.json'), '{ "private": true, "type": "module" }');
  return scratch(name);
}

/** The files that git tracks, or would. */
export function projectFiles(): string[] {
  return run(repository, ['git', 'ls-files', '--cached', '--others', '--exclude-standard'])
    .split('\n')
    .filter((file) => existsSync(join(repository, file)));
}

/** A fresh repository of the working tree, so that changes are tested before they are committed. */
export function newClone(name: string): string {
  const clone = scratch(name);
  for (const file of projectFiles()) cpSync(join(repository, file), join(clone, file));
  run(clone, ['git', 'init', '--initial-branch=main']);
  run(clone, ['git', 'config', 'user.name', 'test']);
  run(clone, ['git', 'config', 'user.email', 'test@example.invalid']);
  run(clone, ['git', 'add', '--all']);
  run(clone, ['git', 'commit', '--no-gpg-sign', '--message=Copy the working tree']);
  return clone;
}
