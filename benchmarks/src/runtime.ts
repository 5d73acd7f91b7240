import { execFileSync } from 'node:child_process';

export interface Runtime {
  executable: string;
  /** Such as `Node.js 26.1.0`. */
  name: string;
}

const REPORT = `JSON.stringify({
  executable: process.execPath,
  name: process.versions.bun ? 'Bun ' + process.versions.bun : 'Node.js ' + process.versions.node,
})`;

/** Fetches a runtime from npm, such as `node@26` or `bun@1`. `local` is the one that runs this. */
export function findRuntime(spec: string): Runtime {
  const [file, ...args] = spec === 'local' ? [process.execPath] : ['npx', '--yes', spec];
  return JSON.parse(
    execFileSync(file, [...args, '--print', REPORT], { encoding: 'utf8' }),
  ) as Runtime;
}
