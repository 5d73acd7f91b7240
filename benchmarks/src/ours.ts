import { classNamed } from '@lifofifo/testing/classes.js';

export type Exports = Record<string, unknown>;

/**
 * Imports one of our packages, such as `array-queue` or `compat/shtack`. It goes by path, so that a new
 * package needs no line in this package's manifest, and esbuild can bundle every match of each pattern.
 */
export function importOurs(name: string): Promise<Exports> {
  return (
    name.startsWith('compat/')
      ? import(`../../packages/compat/dist/${name.replace('compat/', '')}.js`)
      : import(`../../packages/${name}/dist/index.js`)
  ) as Promise<Exports>;
}

/** A class of the table in `testing/classes.js`. */
export async function importClass<C>(name: string): Promise<new (...args: unknown[]) => C> {
  return (await importOurs(classNamed(name).package))[name] as new (...args: unknown[]) => C;
}
