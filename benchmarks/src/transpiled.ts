import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** Bundles the worker, with ours and the peers, as an app's build for ES2020 would. Returns its URL. */
export async function transpileWorker(): Promise<string> {
  const folder = new URL('transpiled/', import.meta.url);
  await build({
    entryPoints: [fileURLToPath(new URL('worker.js', import.meta.url))],
    outdir: fileURLToPath(folder),
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'es2020',
    // The harness alone needs these. The project's `paths` would lead to our sources, not our builds.
    supported: { 'top-level-await': true },
    external: ['tinybench'],
    tsconfigRaw: {},
  });
  return new URL('worker.js', folder).href;
}
