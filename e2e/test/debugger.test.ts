// Runs what docs/tools.md says of debuggers, through a real inspector connection.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { CLASSES } from '@lifofifo/testing/classes.js';
import { projectWith, runtime } from '../support/on-demand';
import { fixture } from '../support/places';
import { run } from '../support/shell';
import { placeClasses } from '../support/suite';

const project = projectWith('debugger', []);
cpSync(fixture('debugger'), project, { recursive: true });
cpSync(require.resolve('@lifofifo/testing/minimal.js'), join(project, 'minimal.js'));
placeClasses(project);

it.each(['node@20', 'node@26'])('shows the values at a breakpoint, on %s', (name) => {
  const printed = run(project, [
    runtime(name),
    '--test',
    '--test-reporter=tap',
    'debugger.test.js',
  ]);
  const passed = printed.match(/(?<=^ *ok \d+ - ).*/gm);
  expect(passed).toEqual(expect.arrayContaining(CLASSES.map((row) => row.name)));
});
