// Runs what docs/tools.md says of debuggers, through a real inspector connection.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { projectWith, runtime } from '../support/on-demand';
import { fixture } from '../support/places';
import { run } from '../support/shell';
import { placeClasses } from '../support/suite';

/** The sixth release is the last whose classes have no hook for a debugger. */
const released = releasedTarballs(RELEASES[5].commit);

const project = projectWith(
  'debugger',
  ['array-queue', 'priority-queue'].map((name) => `released-${name}@file:${released[name]}`),
);
cpSync(fixture('debugger'), project, { recursive: true });
cpSync(require.resolve('@lifofifo/testing/minimal.js'), join(project, 'minimal.js'));
placeClasses(project);

it.each(['node@20', 'node@26'])('shows the values at a breakpoint, on %s', (name) => {
  const args = ['--test', '--test-reporter=tap', 'debugger.test.js'];
  expect(run(project, [runtime(name), ...args])).toContain('\n# pass 107\n');
});
