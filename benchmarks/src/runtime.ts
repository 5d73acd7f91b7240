import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export interface Runtime {
  executable: string;
  /** Such as `Node.js 26.1.0`. */
  name: string;
}

const FETCH = fileURLToPath(new URL('../../config/fetch-runtime.js', import.meta.url));

const NAME = `process.versions.bun ? 'Bun ' + process.versions.bun : 'Node.js ' + process.versions.node`;

const output = (file: string, ...args: string[]): string =>
  execFileSync(file, args, { encoding: 'utf8' }).trim();

/** Fetches a runtime, such as `node@26` or `bun@1`. `local` is the one that runs this. */
export function findRuntime(spec: string): Runtime {
  const executable = spec === 'local' ? process.execPath : output(process.execPath, FETCH, spec);
  return { executable, name: output(executable, '--print', NAME) };
}
