// npm runs only `prepare` for an install from git, so it must build the all-in-one package. pnpm runs
// `prepack` for that, and runs `prepare` in every clone too, where the build would only be clutter.
import { execSync } from 'node:child_process';
import { basename } from 'node:path';

const { npm_execpath: installer = '', npm_config_user_agent: agent = '' } = process.env;
if (!(basename(installer) || agent).startsWith('pnpm')) {
  execSync('rollup -c config/rollup-all.js --silent', { stdio: 'inherit' });
}
