import { rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

/**
 * The entry points in a manifest's `exports`, each as its subpath and its path under `src` and `dist`.
 *
 * @param {{ exports: Record<string, { import?: { default: string } }> }} manifest
 * @returns {[subpath: string, path: string][]}
 */
export function entriesOf(manifest) {
  return Object.entries(manifest.exports).flatMap(([subpath, target]) =>
    target.import ? [[subpath, target.import.default.replace(/^\.\/dist\/|\.js$/g, '')]] : [],
  );
}

/**
 * Empties `dist`, and configures Rollup to fill it with ESM and CommonJS, and types for both.
 *
 * @param {object} options
 * @param {Record<string, string>} options.input Source files, by their path under `dist`.
 * @param {string} options.sourceRoot
 * @param {string} options.tsconfig
 * @param {boolean} options.bundleSiblings Whether to take in other lifofifo packages, or import them.
 * @returns {import('rollup').RollupOptions[]}
 */
export function build({ input, sourceRoot, tsconfig, bundleSiblings }) {
  rmSync('dist', { recursive: true, force: true });

  // Without `paths`, a sibling is typed by its build and not by its source.
  const compilerOptions = bundleSiblings ? {} : { paths: {} };

  /** @type {import('rollup').RollupOptions} */
  const shared = {
    input,
    external: bundleSiblings ? [] : [/^@lifofifo\//],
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
    exports: 'named',
    generatedCode: 'es2015',
    sourcemap: true,
  });

  /** @type {(extension: string) => import('rollup').OutputOptions} */
  const types = (extension) => ({
    dir: 'dist',
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `types/[name].${extension}`,
  });

  // The maps carry their sources, which are not shipped otherwise.
  const emit = { noEmitOnError: true, sourceMap: true, inlineSources: true };

  return [
    {
      ...shared,
      output: [code('es', 'js'), code('cjs', 'cjs')],
      plugins: [typescript({ tsconfig, ...compilerOptions, ...emit })],
    },
    {
      ...shared,
      output: [types('d.ts'), types('d.cts')],
      plugins: [dts({ tsconfig, compilerOptions })],
    },
  ];
}
