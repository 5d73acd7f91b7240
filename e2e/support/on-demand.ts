import { join } from 'node:path';
import { newProject, packages, repository, scratch, tarball } from './places';
import { run } from './shell';

/**
 * A project with every package, and with tools that e2e merely tries. They are fetched here, so
 * that installing the workspace stays quick.
 */
export function projectWith(name: string, tools: string[]): string {
  const project = newProject(name);
  // Two versions of one tool disagree about their optional peers, which no test uses.
  const flags = ['--prefer-offline', '--no-audit', '--ignore-scripts', '--legacy-peer-deps'];
  run(project, ['npm', 'install', ...flags, ...[...packages, 'lifofifo'].map(tarball), ...tools]);
  return project;
}

const paths = new Map<string, string>();

/** The executable of a runtime, such as `node@26` or `bun@1`. */
export function runtime(name: string): string {
  if (!paths.has(name)) {
    paths.set(name, run(scratch(), ['node', join(repository, 'config/fetch-runtime.js'), name]));
  }
  return paths.get(name)!;
}
