import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { thrownBy } from '@lifofifo/testing/thrown-by';
import { projectWith } from '../support/on-demand';
import { fixture } from '../support/places';
import { compile, COMPILERS } from '../support/typescript';

const project = projectWith('types', ['typescript-5.6@npm:typescript@5.6.3', 'typescript@7.1.2']);
const source = readFileSync(fixture('types.ts'), 'utf8');
writeFileSync(join(project, 'types.ts'), source);
writeFileSync(join(project, 'unexpected.ts'), source.replaceAll('@ts-expect-error', ''));
cpSync(fixture('extending'), project, { recursive: true });

describe.each([
  ['5.0', COMPILERS['5.0']],
  ['5.6', join(project, 'node_modules/typescript-5.6')],
  ['ours', COMPILERS.ours],
  ['7', join(project, 'node_modules/typescript')],
])('TypeScript %s', (_version, compiler) => {
  const check = (...files: string[]) =>
    compile(project, compiler, files, { module: 'nodenext', noEmit: true });

  it("takes the read-only types, the base classes and the suite's options, and users' classes", () => {
    expect(() => check('types.ts', 'own-classes.ts', 'subclasses.ts')).not.toThrow();
  });

  it('reports each misuse on its own line, once the directives are gone', () => {
    const misuses = source
      .split('\n')
      .flatMap((line, index) => (line.includes('// @ts-expect-error') ? [index + 2] : []));
    const { message } = thrownBy(() => check('unexpected.ts'));
    const reported = [...message.matchAll(/^unexpected\.ts\((\d+),/gm)].map(([, line]) => +line);
    expect(misuses).not.toEqual([]);
    expect([...new Set(reported)]).toEqual(misuses);
  });
});
