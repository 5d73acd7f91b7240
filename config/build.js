import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const PACKAGES = join(ROOT, 'packages');

/**
 * The modules that get a file of their own. A bundler drops an unused file on `sideEffects` alone, but
 * keeps an unused class that has a computed key, or whose module makes a call. Each file adds to the
 * time of an import, so only a package with several classes is split.
 *
 * @type {Record<string, string[] | undefined>}
 */
const CHUNKS = {
  'async-queue': ['async-queue'],
  bounded: ['bounded-deque', 'bounded-queue', 'bounded-stack', 'capacity-error'],
  compat: ['array-like/queue', 'array-like/stack'],
  contract: ['abstract/abstract-deque', 'abstract/abstract-queue', 'abstract/abstract-stack'],
  'linked-list': ['linked-list', 'singly-linked-list'],
};

/**
 * The modules that share one file. In `async-queue` and `contract` these are the helpers, so that a program
 * which imports only a function or an error bundles no class. In `bounded` they are all that two or more
 * of its classes use, which Rollup would spread over two files.
 *
 * @type {Record<string, RegExp | undefined>}
 */
const SHARED = {
  'async-queue': /\b(closed-error|removal-error|show)\.ts$/,
  bounded:
    /(?<!index|(base|bounded)-(deque|stack)|bounded-queue|capacity-error|indexes|predicates|remove-where)\.ts$/,
  contract: /\b(hooks|new-array|predicates|show)\.ts$/,
};

/** @type {(name: string) => { exports: Record<string, { import?: { default: string } }>, dependencies?: object }} */
const manifestOf = (name) => JSON.parse(readFileSync(join(PACKAGES, name, 'package.json'), 'utf8'));

/**
 * A package's entry points, each as its subpath and its path under `dist`.
 *
 * @type {(name: string) => { subpath: string, path: string, isPublic: boolean }[]}
 */
export const entriesOf = (name) =>
  Object.entries(manifestOf(name).exports)
    .filter(([, target]) => target.import)
    .map(([subpath, target]) => ({
      subpath: posix.join(name, subpath),
      path: target.import.default.replace(/^\.\/dist\/|\.js$/g, ''),
      isPublic: !subpath.includes('/internal'),
    }));

/**
 * Configures Rollup to build some entry points of a package as ESM and CommonJS, with types for both.
 * It copies in what they use of `common` and the other packages, from source, except for `dependencies`.
 *
 * @param {string} name The package's folder.
 * @param {ReturnType<typeof entriesOf>} entries They share one copy of any code that they have in common.
 * @param {string} dir Where to write.
 * @param {string[]} dependencies
 * @returns {import('rollup').RollupOptions[]}
 */
export function build(
  name,
  entries,
  dir,
  dependencies = Object.keys(manifestOf(name).dependencies ?? {}),
) {
  const tsconfig = join(PACKAGES, name, 'tsconfig.json');
  /** @type {(path: string) => string} */
  const sourceOf = (path) => join(PACKAGES, name, `src/${path}.ts`);
  /** @type {(paths: string[]) => Record<string, string>} */
  const sources = (paths) => Object.fromEntries(paths.map((path) => [path, sourceOf(path)]));
  const paths = entries.map(({ path }) => path);
  const chunks = (entries[0].isPublic && CHUNKS[name]) || [];

  /** @type {(format: 'es' | 'cjs', extension: string) => import('rollup').OutputOptions} */
  const output = (format, extension) => ({
    dir,
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `shared/[name].${extension}`,
    hoistTransitiveImports: false,
    onlyExplicitManualChunks: true,
    minifyInternalExports: false,
    exports: 'named',
    generatedCode: 'es2015',
    sourcemap: !extension.startsWith('d.'),
  });

  /** @type {(id: string) => string | undefined} */
  const manualChunks = (id) => (SHARED[name]?.test(id) ? 'common' : undefined);

  /** @type {import('rollup').RollupOptions['onwarn']} */
  const onwarn = ({ message }) => {
    throw new Error(message);
  };

  // Users read the comments in the declarations, and in the maps, which carry their sources. In the code
  // they would only slow an import. The `typecheck` script checks the types.
  const emit = { removeComments: true, sourceMap: true, inlineSources: true, noCheck: true };

  return [
    {
      input: sources([...paths, ...chunks]),
      external: (id) => dependencies.some((each) => `${id}/`.startsWith(`${each}/`)),
      treeshake: { moduleSideEffects: false },
      output: [output('es', 'js'), output('cjs', 'cjs')].map((each) => ({ ...each, manualChunks })),
      plugins: [typescript({ tsconfig, rootDir: ROOT, ...emit })],
      onwarn,
    },
    {
      input: sources(paths),
      output: [output('es', 'd.ts'), output('es', 'd.cts')],
      plugins: [dts({ tsconfig })],
      onwarn,
    },
  ];
}
