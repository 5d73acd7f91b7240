// The internal names that released packages import from today's.
import { writeFileSync } from 'node:fs';
import { FROZEN_EXPORTS, FROZEN_TYPES } from '../support/frozen';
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
