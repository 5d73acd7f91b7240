// That no member lacks its TSDoc.
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { projectWith } from '../support/on-demand';
import { newClone, packages, subpathsOf } from '../support/places';
import { run } from '../support/shell';

describe('TypeDoc', () => {
  const project = projectWith('typedoc', ['typedoc@0.28.20', `typescript@${ts.version}`]);
  const clone = newClone('documented');
  const entryPoints = packages.flatMap((name) =>
    subpathsOf(clone, 'packages', name)
      .filter((subpath) => !subpath.includes('internal'))
      .map((subpath) => `packages/${name}/src/${subpath === '.' ? 'index' : subpath}.ts`),
  );
  const options = {
    entryPoints,
    tsconfig: 'config/tsconfig.all.json',
    emit: 'none',
    disableSources: true,
    excludeInternal: true,
    excludeProtected: true,
    excludeExternals: true,
    validation: { notDocumented: true, notExported: false },
    requiredToBeDocumented: [
      'Class',
      'Interface',
      'TypeAlias',
      'Function',
      'Constructor',
      'Method',
      'Property',
      'Accessor',
    ],
    packagesRequiringDocumentation: packages.map((name) => `@lifofifo/${name}`),
    treatValidationWarningsAsErrors: true,
  };
  writeFileSync(join(clone, 'typedoc.json'), JSON.stringify(options));
  const validate = () => run(clone, ['node', join(project, 'node_modules/typedoc/bin/typedoc')]);

  it('finds no public member without TSDoc', () => {
    expect(validate).not.toThrow();
  });

  it('would find one', () => {
    const index = join(clone, 'packages/bounded/src/index.ts');
    appendFileSync(index, '/** A class. */ export class Planted { bare() {} }');
    expect(validate).toThrow(/Planted\.bare.*does not have any documentation/);
  });
});
