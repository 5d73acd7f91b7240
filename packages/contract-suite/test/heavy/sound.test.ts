import { spawnSync } from 'node:child_process';
import { PlainDeque, PlainQueue, PlainStack } from '@lifofifo/testing/plain.js';
import { describeDeque, describeQueue, describeStack } from '../../src';

describeStack('PlainStack', { describe, it }, (values) => new PlainStack(values));
describeQueue('PlainQueue', { describe, it }, (values) => new PlainQueue(values));
describeDeque('PlainDeque', { describe, it }, (values) => new PlainDeque(values));

it('passes the same classes under node:test', () => {
  const args = ['--test', '--test-reporter=tap', `${__dirname}/node-test.mjs`];
  const { stdout, status } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(stdout).toMatch(/^# fail 0$/m);
  expect(Number(/^# pass (\d+)$/m.exec(stdout)?.[1])).toBeGreaterThan(70);
  expect(status).toBe(0);
});
