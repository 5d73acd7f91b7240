// The internal names that released packages import from today's.
import { writeFileSync } from 'node:fs';
import { FROZEN_EXPORTS, FROZEN_STORE, FROZEN_TYPES } from '../support/frozen';
import { installed, newProject } from '../support/places';
import { RELEASES } from '../support/released';
import { releasedTarballs } from '../support/released-tarballs';
import { run } from '../support/shell';
import { compile, COMPILERS } from '../support/typescript';

const exportsOf = (project: string, subpath: string) =>
  run(project, ['node', '--print', `Object.keys(require('@lifofifo/${subpath}')).join()`]).split(
    ',',
  );

// The last release that imported them. It kept every name of those before it.
const last = newProject('last-to-import');
run(last, ['npm', 'install', '--offline', ...Object.values(releasedTarballs(RELEASES[4].commit))]);

it.each(Object.entries(FROZEN_EXPORTS))('%s keeps what was released', (subpath, names) => {
  expect(exportsOf(last, subpath).sort()).toEqual(names);
  expect(exportsOf(installed(), subpath)).toEqual(expect.arrayContaining(names));
});

it('keeps their types', () => {
  const check = (...lists: Record<string, string[]>[]) => {
    const lines = lists.flatMap(Object.entries).map(([subpath, names], i) => {
      const renamed = names.map((name) => `${name} as ${name}${i}`);
      return `export type { ${renamed} } from '@lifofifo/${subpath}';`;
    });
    writeFileSync(installed('frozen.mts'), lines.join('\n'));
    compile(installed(), COMPILERS.ours, ['frozen.mts'], { module: 'nodenext', noEmit: true });
  };
  check(FROZEN_EXPORTS, FROZEN_TYPES);
  expect(() => check({ 'contract/internal': ['Gone'] })).toThrow(/no exported member 'Gone'/);
});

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
