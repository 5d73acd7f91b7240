import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectWith, runtime } from '../support/on-demand';
import { fixture } from '../support/places';
import { run } from '../support/shell';
import { compile, COMPILERS } from '../support/typescript';

const project = projectWith('helpers', ['typescript@5.6.3']);
cpSync(fixture('helpers.ts'), join(project, 'helpers.ts'));

it.each([
  ['5.6, the first that has them', join(project, 'node_modules/typescript')],
  ['ours', COMPILERS.ours],
])('types the iterator helpers on TypeScript %s', (_version, compiler) => {
  const options = { module: 'nodenext', lib: ['esnext'], declaration: true };
  compile(project, compiler, ['helpers.ts'], options);
  expect(readFileSync(join(project, 'helpers.d.ts'), 'utf8')).not.toContain('@lifofifo');
  const results = JSON.parse(run(project, [runtime('node@26'), 'helpers.js']));
  expect(new Set(results.map(String))).toEqual(new Set(['1,2']));
});

it('offers none where lib has none', () => {
  expect(() => compile(project, COMPILERS.ours, ['helpers.ts'], { module: 'nodenext' })).toThrow(
    /Property 'take' does not exist/,
  );
});
