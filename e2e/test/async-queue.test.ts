import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { examples } from '../support/doc-examples';
import { projectWith, runtime } from '../support/on-demand';
import { fixture } from '../support/places';
import { run } from '../support/shell';

const project = projectWith('async-queue', ['p-queue@9.3.5']);
cpSync(fixture('async'), project, { recursive: true });
const recipe = examples.find(({ code }) => code.includes('function respond('))!;
writeFileSync(join(project, 'respond.js'), transformSync(recipe.code, { loader: 'ts' }).code);

describe.each(['node@20', 'node@26'])('on %s', (name) => {
  it('works with HTTP and streams, as its README says', () => {
    const args = ['--test', '--test-reporter=tap', '--test-timeout=60000', 'real-parts.test.js'];
    expect(run(project, [runtime(name), ...args])).toMatch(/^# pass 8$/m);
  });

  it('is right that the timer of AbortSignal.timeout keeps no process alive', () => {
    const script = `const { AsyncQueue } = require('@lifofifo/async-queue');
      new AsyncQueue().take({ signal: AbortSignal.timeout(60_000) }).catch(() => console.log('timed out'));`;
    expect(run(project, [runtime(name), '--eval', script])).toBe('');
  });
});
