// Each package, installed with no other of ours but the one that it may depend on.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { CLASSES } from '@lifofifo/testing/classes.js';
import ts from 'typescript';
import { runtime } from '../support/on-demand';
import { installed, newProject, packages, subpathsOf, tarball } from '../support/places';
import { run } from '../support/shell';
import { compile, COMPILERS } from '../support/typescript';

const ON_THE_LIST = ['linked-queue', 'linked-stack'];

const tools = newProject('typescript-5.9');
run(tools, ['npm', 'install', '--no-audit', 'typescript@5.9.3']);
const LAST_OF_5 = join(tools, 'node_modules/typescript');

/** An expression for each public member of the classes and interfaces that a module exports, and for its arguments. */
function usesOf(project: string, specifier: string, subclasses: boolean): string[] {
  const file = join(project, 'exports.mts');
  writeFileSync(file, `export * from '${specifier}';`);
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (symbol.flags & ts.SymbolFlags.Function) {
      return `(...args: Parameters<typeof m.${exported.name}<number>>) => [...args] as const`;
    }
    const type = checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType;
    const name = `m.${exported.name}${type.typeParameters ? '<number>' : ''}`;
    const isPublic = (member: ts.Symbol) =>
      /^[a-z]/.test(member.name) &&
      !(ts.getCombinedModifierFlags(member.declarations![0]) & ts.ModifierFlags.Protected);
    const members = checker
      .getPropertiesOfType(type)
      .filter(isPublic)
      .map((member) => `(x: ${name}) => x.${member.name}`);
    const isOurs = subclasses && CLASSES.some((row) => row.name === exported.name);
    return isOurs ? [...members, `() => new (class extends ${name} {})(null as never)`] : members;
  });
}

describe.each(packages)('%s', (name) => {
  const needed = ON_THE_LIST.includes(name) ? ['linked-list', name] : [name];
  const project = newProject(`alone-${name}`);
  // pnpm lets a project see only what it has asked for.
  const overrides = { '@lifofifo/linked-list': `file:${tarball('linked-list')}` };
  if (needed.length > 1) {
    writeFileSync(join(project, 'pnpm-workspace.yaml'), JSON.stringify({ overrides }));
  }
  run(project, ['pnpm', 'add', '--offline', tarball(name)]);
  const specifiers = subpathsOf(project, 'node_modules/@lifofifo', name).map((subpath) =>
    posix.join('@lifofifo', name, subpath),
  );

  it('installs and loads, as ESM and as CommonJS', () => {
    const store = readdirSync(join(project, 'node_modules/.pnpm'));
    expect(store.filter((folder) => folder.includes('lifofifo+'))).toHaveLength(needed.length);
    const [esm, cjs] = [
      ['module', 'await import'],
      ['commonjs', 'require'],
    ].map(([type, load]) => {
      const lists = specifiers.map((each) => `Object.keys(${load}('${each}')).sort()`);
      return run(project, ['node', `--input-type=${type}`, '--eval', `console.log(${lists})`]);
    });
    expect(esm).toBe(cjs);
  });

  it.each([...Object.entries(COMPILERS), ['5.9', LAST_OF_5]])(
    "type-checks, and a user's declarations can name it, on TypeScript %s",
    (version, compiler) => {
      // From TypeScript 6, no declaration can hold an anonymous subclass of a class with a private name.
      const files = specifiers.flatMap((specifier, i) => {
        const uses = /internal|compat/.test(specifier)
          ? []
          : usesOf(project, specifier, version !== 'ours');
        const source = `import * as m from '${specifier}'; export { m };\n${uses.map((use, n) => `export const use${n} = ${use};`).join('\n')}`;
        return ['mts', 'cts'].map((extension) => {
          writeFileSync(join(project, `use-${i}.${extension}`), source);
          return `use-${i}.${extension}`;
        });
      });
      expect(() =>
        compile(project, compiler, files, { module: 'nodenext', declaration: true }),
      ).not.toThrow();
    },
  );

  if (needed.length > 1) {
    it('fails at import if linked-list is missing', () => {
      const bare = newProject(`bare-${name}`);
      run(bare, ['npm', 'install', '--offline', ...needed.map(tarball)]);
      rmSync(join(bare, 'node_modules/@lifofifo/linked-list'), { recursive: true });
      for (const load of ['import', 'require']) {
        expect(() => run(bare, ['node', '--eval', `${load}('@lifofifo/${name}')`])).toThrow(
          /Cannot find .*linked-list/,
        );
      }
    });
  }
});

// Each file costs about half of what importing denque does. The benchmark has the times.
describe.each(['@lifofifo/', 'lifofifo/'])('an import from %s', (prefix) => {
  const MOST_FILES = { 'async-queue': 3, bounded: 6, contract: 7, 'linked-list': 4 };

  it.each(packages.filter((name) => name !== 'compat'))('of %s reads few files', (name) => {
    const expected = MOST_FILES[name] ?? (ON_THE_LIST.includes(name) && prefix[0] === '@' ? 2 : 1);
    for (const load of ['import', 'require']) {
      const script = `const files = new Set();
        require('node:module').registerHooks({ load: (url, context, next) => (files.add(url), next(url, context)) });
        Promise.resolve(${load}('${prefix}${name}')).then(() => console.log(files.size));`;
      const args = ['--input-type=commonjs', '--eval', script];
      expect(Number(run(installed(), [runtime('node@26'), ...args]))).toBe(expected);
    }
  });
});
