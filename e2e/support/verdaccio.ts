import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { fixture, scratch } from './places';

/** Starts an empty registry on loopback, with no uplink. `env` points npm and pnpm at it alone. */
export async function startRegistry(name = 'registry') {
  // A process of its own, since the tests block this one while their commands run.
  const server = fork(fixture('registry.js'), [scratch(name)]);
  const exited = once(server, 'exit');
  const [port] = await Promise.race([
    once(server, 'message'),
    exited.then(() => Promise.reject(new Error('Verdaccio did not start.'))),
  ]);
  const url = `http://127.0.0.1:${port}/`;
  const settings = [
    `registry=${url}`,
    `@lifofifo:registry=${url}`,
    `//127.0.0.1:${port}/:_authToken=anonymous`,
  ];
  writeFileSync(scratch('npmrc'), settings.join('\n'));
  return {
    url,
    env: {
      npm_config_registry: url,
      npm_config_userconfig: scratch('npmrc'),
      npm_config_cache: scratch('npm-cache'),
    },
    stop: () => (server.kill(), exited),
  };
}
