import { readFileSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

/**
 * Builds the package in the current folder. Each `./dist/<path>.js` in its `exports` comes from
 * `src/<path>.ts`, as ESM and CommonJS, with types for both.
 */
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const sourceRoot = 'src';

const input = Object.fromEntries(
  Object.values(manifest.exports)
    .filter((target) => target.import)
    .map((target) => target.import.default.replace(/^\.\/dist\/|\.js$/g, ''))
    .map((path) => [path, `${sourceRoot}/${path}.ts`]),
);

// Siblings stay imports, and are typed by their builds.
const compilerOptions = { paths: {} };

/** @type {import('rollup').RollupOptions} */
const shared = {
  input,
  external: (id) => !id.startsWith('.') && !isAbsolute(id) && !id.startsWith(`${sourceRoot}/`),
  onwarn(warning) {
    // An entry point that exports only types is empty by design.
    if (warning.code !== 'EMPTY_BUNDLE') throw new Error(warning.message);
  },
};

/** @type {(format: 'es' | 'cjs', extension: string) => import('rollup').OutputOptions} */
const code = (format, extension) => ({
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  // A file for each module lets any bundler drop an unused class on `sideEffects` alone.
  preserveModules: true,
  preserveModulesRoot: sourceRoot,
  generatedCode: 'es2015',
  sourcemap: true,
});

/** @type {(extension: string) => import('rollup').OutputOptions} */
const types = (extension) => ({
  dir: 'dist',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `types/[name].${extension}`,
});

rmSync('dist', { recursive: true, force: true });

/** @type {import('rollup').RollupOptions[]} */
export default [
  {
    ...shared,
    output: [code('es', 'js'), code('cjs', 'cjs')],
    plugins: [
      typescript({ ...compilerOptions, noEmitOnError: true, inlineSources: true, sourceMap: true }),
    ],
  },
  { ...shared, output: [types('d.ts'), types('d.cts')], plugins: [dts({ compilerOptions })] },
];
