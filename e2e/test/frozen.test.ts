// The internal names that released packages import from today's.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { FROZEN_STORE } from '../support/frozen';
import { installed, newProject } from '../support/places';
import { RELEASES } from '../support/released';
import { releasedTarballs } from '../support/released-tarballs';
import { run } from '../support/shell';

// The sixth release closed the lists. It kept every name of those before it.
const last = newProject('closed-lists');
run(last, ['npm', 'install', '--offline', ...Object.values(releasedTarballs(RELEASES[5].commit))]);

const valuesOf = (project: string, subpath: string) =>
  run(project, [
    'node',
    '--print',
    `Object.keys(require('@lifofifo/${subpath}')).sort().join()`,
  ]).split(',');

/** The names in the declarations, which are those of the types too. */
function declaredIn(project: string, subpath: string, more = ''): string[] {
  const file = join(project, 'frozen.mts');
  writeFileSync(file, `export * from '@lifofifo/${subpath}'; ${more}`);
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  return checker
    .getExportsOfModule(module)
    .map(({ name }) => name)
    .sort();
}

describe.each(['contract/internal', 'contract/internal/portable', 'array-deque/internal'])(
  '%s',
  (subpath) => {
    it('has exactly the values that were released', () => {
      expect(valuesOf(installed(), subpath)).toEqual(valuesOf(last, subpath));
    });

    it('declares exactly the names that were released', () => {
      const released = declaredIn(last, subpath);
      expect(released).toEqual(expect.arrayContaining(valuesOf(last, subpath)));
      expect(declaredIn(installed(), subpath)).toEqual(released);
      expect(declaredIn(installed(), subpath, 'export type Planted = 1;')).not.toEqual(released);
    });
  },
);

describe("the deque's store", () => {
  const { used, added } = FROZEN_STORE;

  it('has a list of every member that a released bounded names', () => {
    const named = RELEASES.slice(1, 5).flatMap(({ commit }) => {
      const code = (name: string) =>
        run(last, [
          'tar',
          '-xOf',
          releasedTarballs(commit).bounded,
          `package/dist/bounded-${name}.js`,
        ]);
      return [
        ...code('store').match(/(?<=\b(this|super|waiting|other)\.)\w+/g)!,
        ...['queue', 'stack', 'deque'].flatMap(
          (name) => code(name).match(/(?<=#store\.)\w+/g) ?? [],
        ),
      ];
    });
    expect(new Set(named)).toEqual(new Set([...used, ...added]));
  });

  it('has those that they use, and none that they add', () => {
    const script = `const store = new (require('@lifofifo/array-deque/internal').Store)();
      process.argv.slice(1).filter((name) => name in store).join()`;
    expect(run(installed(), ['node', '--print', script, ...used, ...added])).toBe(used.join());
  });
});
