// An installed package names the members of its classes, and has the changelog of its version.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { installed, packages, readJson, subpathsOf } from '../support/places';

const inPackage = (name: string, file = '') => installed('node_modules/@lifofifo', name, file);

const entriesOf = (name: string) =>
  subpathsOf(inPackage(name))
    .filter((subpath) => !subpath.includes('internal'))
    .map((subpath) => readJson(inPackage(name, 'package.json')).exports[subpath].import.types)
    .map((file) => inPackage(name, file));

const program = ts.createProgram(packages.flatMap(entriesOf), { types: [] });
const checker = program.getTypeChecker();

/** Whether users can see it, and it is not just inherited from `Error` or `Function`. */
function isPublic({ name, declarations: [declaration] = [] }: ts.Symbol): boolean {
  return (
    declaration !== undefined &&
    /^[a-z]/i.test(name) &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !program.isSourceFileDefaultLibrary(declaration.getSourceFile())
  );
}

/** The names of a package's classes and functions, and of the classes' public members. */
function namesIn(name: string): Set<string> {
  const exported = entriesOf(name)
    .map((file) => checker.getSymbolAtLocation(program.getSourceFile(file)!))
    .flatMap((module) => (module ? checker.getExportsOfModule(module) : []))
    .filter((symbol) => symbol.name !== 'default');
  return new Set(
    exported.flatMap((symbol) => {
      const target =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      if (target.flags & ts.SymbolFlags.Function) return [symbol.name];
      if (!(target.flags & ts.SymbolFlags.Class)) return [];
      const types = [checker.getTypeOfSymbol(target), checker.getDeclaredTypeOfSymbol(target)];
      const members = types.flatMap((type) => type.getProperties()).filter(isPublic);
      return [symbol.name, ...members.map((member) => member.name)];
    }),
  );
}

function listedIn(readme: string): Set<string> {
  const [section] = /^## Members\n.*?(?=^## |$(?![^]))/ms.exec(readme)!;
  return new Set([...section.matchAll(/^- .*(?:\n {2}.*)*/gm)].join().match(/(?<=`)\w+(?=`)/g));
}

describe.each(packages)('%s', (name) => {
  const readme = readFileSync(inPackage(name, 'README.md'), 'utf8');

  it('lists exactly its members in its README', () => {
    expect(listedIn(readme)).toEqual(namesIn(name));
  });

  it('has a changelog that starts with its version', () => {
    const changelog = readFileSync(inPackage(name, 'CHANGELOG.md'), 'utf8');
    expect(/^## (.*)/m.exec(changelog)![1]).toBe(readJson(inPackage(name, 'package.json')).version);
  });
});

it('would notice a missing member, and one too many', () => {
  const readme = readFileSync(inPackage('array-queue', 'README.md'), 'utf8');
  for (const planted of ['', '`clone`, `shift`']) {
    expect(listedIn(readme.replaceAll('`clone`', planted))).not.toEqual(namesIn('array-queue'));
  }
});
