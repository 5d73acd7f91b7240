import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fixture } from './places';
import { run } from './shell';

export const COMPILERS = { '5.0': 'typescript-5', ours: 'typescript' };

/** Compiles strictly, with no ambient types and with every declaration file checked. */
export function compile(project: string, compiler: string, files: string[], options: object): void {
  const strict = {
    strict: true,
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    skipLibCheck: false,
  };
  writeFileSync(
    join(project, 'tsconfig.json'),
    JSON.stringify({ files, compilerOptions: { ...strict, ...options } }),
  );
  run(project, ['node', join(dirname(require.resolve(`${compiler}/package.json`)), 'bin/tsc')]);
}

/** What each fixture program prints. */
export const EXPECTED = {
  main: {
    queues: [1, 1, 1, 3],
    stacks: [3, 3, 3],
    deques: [
      [0, 1],
      [0, 1],
    ],
    lists: [
      [2, 1],
      [1, 2],
    ],
    refused: 1,
    shrunk: [2, 3],
    names: ['a', 'b', 'c'],
    accepted: [true, true, false],
    jobs: [2, 1],
    registered: true,
  },
  compat: { taken: [1, 1, 1, 2, 1, 2, 2], extendsList: true },
};

/** The fixture programs, as a user's project would compile and run them. */
export function describePrograms(project: () => string, prefix: string): void {
  function place(name: string, extension: string) {
    const source = readFileSync(fixture(`${name}.ts`), 'utf8').replaceAll(
      "'@lifofifo/",
      `'${prefix}`,
    );
    writeFileSync(join(project(), `${name}.${extension}`), source);
    return `${name}.${extension}`;
  }
  const output = (file: string) => JSON.parse(run(project(), ['node', file]));

  describe.each(Object.entries(COMPILERS))('on TypeScript %s', (version, compiler) => {
    it('compiles under nodenext, and runs as ESM and as CommonJS', () => {
      const files = Object.keys(EXPECTED).flatMap((name) => [
        place(name, 'mts'),
        place(name, 'cts'),
      ]);
      compile(project(), compiler, files, { module: 'nodenext', declaration: true });
      for (const [name, result] of Object.entries(EXPECTED)) {
        expect([output(`${name}.mjs`), output(`${name}.cjs`)]).toEqual([result, result]);
      }
    });

    it('compiles under bundler', () => {
      const files = Object.keys(EXPECTED).map((name) => place(name, 'ts'));
      compile(project(), compiler, files, { module: 'esnext', moduleResolution: 'bundler' });
      expect([output('main.js'), output('compat.js')]).toEqual(Object.values(EXPECTED));
    });

    it('resolves the drop-in classes under node10', () => {
      const ignoreDeprecations = version === 'ours' ? '6.0' : undefined;
      const options = { module: 'commonjs', moduleResolution: 'node10', ignoreDeprecations };
      compile(project(), compiler, [place('compat', 'cts')], options);
      expect(output('compat.cjs')).toEqual(EXPECTED.compat);
    });
  });
}
