// The benchmark and its libraries are ES modules, so the tests run its build.
import { spawnSync } from 'node:child_process';

export const node = (...args: string[]) => spawnSync(process.execPath, args, { encoding: 'utf8' });

const run = (script: string) =>
  spawnSync(process.execPath, ['--input-type=module'], { encoding: 'utf8', input: script });

/** Prints what an expression on a built module gives. */
export const call = (module: string, expression: string) =>
  run(`import * as m from './dist/${module}.js'; console.log(await m.${expression});`);

/** The value of an expression, after some statements. */
export function evaluate(statements: string, expression: string) {
  const { stdout, stderr, status } = run(
    `${statements}\nconsole.log(JSON.stringify(await ${expression}));`,
  );
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Statements that import modules of the guard. */
export const imports = (...names: string[]) =>
  names
    .map((name) => `import * as ${name} from '${process.cwd()}/dist/guard/${name}.js';`)
    .join('');
