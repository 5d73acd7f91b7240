import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { projectWith, runtime } from '../support/on-demand';
import { fixture, repository } from '../support/places';
import { run } from '../support/shell';
import { compile, COMPILERS } from '../support/typescript';

const project = projectWith('async-queue', ['graphql@16.15.0', 'p-queue@9.3.5']);
cpSync(fixture('async'), project, { recursive: true });
buildSync({ entryPoints: [join(repository, 'examples/src/subscribe.ts')], outdir: project });

it.each([
  ['es2022', 'node@20'],
  ['esnext', 'node@26'],
])('ends a loop by await using, built for %s, on %s', (target, name) => {
  const options = { module: 'nodenext', target, lib: ['esnext'] };
  compile(project, COMPILERS.ours, ['disposal.mts'], options);
  expect(run(project, [runtime(name), 'disposal.mjs'])).toBe('function\nended\nleft');
});

describe.each(['node@20', 'node@26'])('on %s', (name) => {
  it.each([
    ['real-parts', 6],
    ['graphql', 5],
  ])('works with %s, as the docs say', (file, count) => {
    const args = ['--test', '--test-reporter=tap', '--test-timeout=60000', `${file}.test.js`];
    expect(run(project, [runtime(name), ...args])).toContain(`\n# pass ${count}\n`);
  });

  it('is right that the timer of AbortSignal.timeout keeps no process alive', () => {
    const script = `const { AsyncQueue } = require('@lifofifo/async-queue');
      new AsyncQueue().take({ signal: AbortSignal.timeout(60_000) }).catch(() => console.log('timed out'));`;
    expect(run(project, [runtime(name), '--eval', script])).toBe('');
  });
});
