// Runs what the docs say of injectors, React Server Components and Cloudflare Workers.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { projectWith } from '../support/on-demand';
import { fixture } from '../support/places';
import { run } from '../support/shell';

const project = projectWith('platforms', [
  'react-dom@19.3.1',
  'react-server-dom-webpack@19.3.1',
  'react@19.3.1',
  'reflect-metadata@0.2.2',
  'tsyringe@4.10.0',
  'workerd@1.20261211.1',
]);
cpSync(fixture('platforms'), project, { recursive: true });

it('needs a factory in tsyringe', () => {
  expect(run(project, ['node', 'injector.js'])).toMatch(
    /^ArrayQueue\(1\) \[ 1 ]\nTypeInfo not known/,
  );
});

it('sends a client component an iterator as {}, and an array whole', () => {
  const command = ['node', '--conditions=react-server', 'server-component.js'];
  expect(run(project, command, { NODE_ENV: 'production' })).toContain(
    '{"iterator":{},"array":[1,2]}',
  );
});

it.each([
  ['/take', 'nothing'],
  ['/take-with-timeout', 'job'],
])('on Cloudflare Workers, after a cancelled %s, the next taker gets %s', async (path, value) => {
  const [source, outfile] = ['worker.js', 'worker.bundle.js'].map((file) => join(project, file));
  buildSync({ entryPoints: [source], outfile, bundle: true, format: 'esm' });
  const workerd = run(project, ['node', '--print', "require('workerd').default"]);
  const server = spawn(workerd, ['serve', 'worker.capnp', '--control-fd=1'], { cwd: project });
  const exited = once(server, 'exit');
  try {
    const origin = `http://127.0.0.1:${JSON.parse(await once(server.stdout, 'data')).port}`;
    await fetch(origin + path, { signal: AbortSignal.timeout(200) }).catch(() => {});
    await setTimeout(1000);
    expect(await (await fetch(`${origin}/put-and-take`)).text()).toBe(value);
  } finally {
    server.kill();
    await exited;
  }
});
