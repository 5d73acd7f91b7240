import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** The environment of a user's own shell, without what pnpm and Jest set for their scripts. */
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      name === 'npm_config_registry' ||
      !/^(npm_|pnpm_|JEST_|INIT_CWD$|NODE_(ENV|PATH)$)/.test(name),
  ),
);

const QUIET = { NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

/** Runs a command and returns what it printed. Throws, with all its output, if it fails. */
export function run(cwd: string, command: string[], env: Record<string, string> = {}): string {
  const [file, ...args] = command;
  const options = { cwd, env: { ...cleanEnv, ...QUIET, ...env }, timeout: 540_000 };
  const { status, stdout, stderr, error } = spawnSync(file, args, { ...options, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout.trim();
}

/** One of this package's own tools. */
export const tool = (name: string) => join(__dirname, '../node_modules/.bin', name);
