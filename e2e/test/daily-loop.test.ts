// What CONTRIBUTING.md promises about working in a clone.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import ts from 'typescript';
import { packages, projectFiles } from '../support/places';
import { cleanEnv, run } from '../support/shell';
import { newWorkspace, whileEdited } from '../support/workspace';

const clone = newWorkspace('daily');

it('fails lint on an import that the package does not list', () => {
  const index = join(clone, 'packages/priority-queue/src/index.ts');
  const edit = (text) => `${text}export { ArrayStack } from '@lifofifo/array-stack';\n`;
  expect(() => whileEdited(index, edit, () => run(clone, ['pnpm', 'lint']))).toThrow(
    /cannot import package `@lifofifo\/array-stack`/,
  );
});

describe('turbo', () => {
  function hashesOf(task: string): Record<string, string> {
    const turbo = ['node_modules/.bin/turbo', '--skip-infer', 'run', task, '--filter=./packages/*'];
    const { tasks } = JSON.parse(run(clone, [...turbo, '--dry=json']));
    return Object.fromEntries(tasks.map(({ taskId, hash }) => [taskId, hash]));
  }

  /** The packages in which a task would run again after an edit. */
  function rerun(task: string, file: string): string[] {
    const before = hashesOf(task);
    const after = whileEdited(
      join(clone, file),
      (text) => `${text}// Edited.\n`,
      () => hashesOf(task),
    );
    const ids = packages.map((name) => `@lifofifo/${name}#${task}`);
    return packages.filter((_, i) => before[ids[i]] !== after[ids[i]]);
  }

  it.each(['testing/range.ts', 'config/release/check.js', 'config/jest.js'])(
    'rebuilds nothing after an edit to %s',
    (file) => {
      expect(rerun('build', file)).toEqual([]);
    },
  );

  it.each([
    ['build', 'common/src/show.ts'],
    ['build', 'config/build.js'],
    ['test', 'common/src/show.ts'],
    ['test', 'testing/range.ts'],
    ['typecheck', 'common/src/show.ts'],
  ])('runs every %s again after an edit to %s', (task, file) => {
    expect(rerun(task, file)).toEqual(packages);
  });

  it('knows that the linked stack and queue depend on the list', () => {
    expect(rerun('test', 'packages/linked-list/src/link.ts')).toEqual(
      expect.arrayContaining(['linked-queue', 'linked-stack']),
    );
  });
});

it("watches one package's tests with nothing built, and sees an edit to shared code", async () => {
  const args = ['--filter', 'linked-stack', 'test', '--watchAll', '-t', 'printing'];
  const watcher = spawn('pnpm', args, { cwd: clone, env: cleanEnv, detached: true });
  const exited = once(watcher, 'exit');
  const results: string[] = [];
  try {
    for await (const line of createInterface(watcher.stderr)) {
      if (!line.startsWith('Tests:')) continue;
      if (results.push(line) === 2) break;
      appendFileSync(join(clone, 'common/src/show.ts'), 'show = () => "planted";');
    }
  } finally {
    process.kill(-watcher.pid!);
    await exited;
    run(clone, ['git', 'checkout', 'common']);
  }
  expect(results.map((line) => /failed|passed/.exec(line)?.[0])).toEqual(['passed', 'failed']);
  expect(existsSync(join(clone, 'packages/contract/dist'))).toBe(false);
});

it('shows an editor no error in any file, but one that is planted in the source', () => {
  const noWatcher = () => ({ close() {} });
  const service = new ts.server.ProjectService({
    host: {
      ...ts.sys,
      setTimeout() {},
      clearTimeout() {},
      watchFile: noWatcher,
      watchDirectory: noWatcher,
    },
    logger: new Proxy({}, { get: () => () => false }),
    cancellationToken: ts.server.nullCancellationToken,
  } as never);

  function faultsIn(file: string, more = ''): string[] {
    const path = ts.server.toNormalizedPath(join(clone, file));
    service.openClientFile(path, readFileSync(path, 'utf8') + more);
    const project = service.getDefaultProjectForFile(path, true)!;
    if (project.projectKind !== ts.server.ProjectKind.Configured) {
      return [`${file} is in no project`];
    }
    const editor = project.getLanguageService();
    return [...editor.getSyntacticDiagnostics(path), ...editor.getSemanticDiagnostics(path)].map(
      ({ messageText }) => `${file}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  }

  const planted = 'common/src/nothing.ts';
  expect(faultsIn(planted, 'export const n: number = "";')).toHaveLength(1);
  const files = projectFiles().filter((file) => /\.[cm]?ts$/.test(file) && file !== planted);
  expect(files.flatMap((file) => faultsIn(file))).toEqual([]);
});

it('lets git see a new folder at the root, and not those that the build writes there', () => {
  const paths = ['notes', ...packages].map((name) => `${name}/package.json`);
  expect(run(clone, ['git', 'check-ignore', ...paths]).split('\n')).toEqual(paths.slice(1));
});
