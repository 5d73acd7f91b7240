import { spawnSync } from 'node:child_process';
import { PlainDeque, PlainQueue, PlainStack } from '@lifofifo/testing/plain.js';
import { describeDeque, describeQueue, describeStack } from '../src';

describeStack('PlainStack', { describe, it }, (values) => new PlainStack(values));
describeQueue('PlainQueue', { describe, it }, (values) => new PlainQueue(values));
describeDeque('PlainDeque', { describe, it }, (values) => new PlainDeque(values));

it("runs all of a queue's cases on a deque", () => {
  const [ofQueue, ofDeque] = [describeQueue, describeDeque].map((describeKind) => {
    const names: string[] = [];
    const runner = { describe: (_name, body) => body(), it: (name) => names.push(name) };
    describeKind('Plain', runner, (values) => new PlainDeque(values));
    return names;
  });
  expect(ofDeque.slice(0, ofQueue.length)).toEqual(ofQueue);
});

it('passes the same classes under node:test', () => {
  const args = ['--test', '--test-reporter=tap', `${__dirname}/node-test.mjs`];
  const { stdout, status } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(stdout).toMatch(/^# fail 0$/m);
  expect(Number(/^# pass (\d+)$/m.exec(stdout)?.[1])).toBeGreaterThan(70);
  expect(status).toBe(0);
});

it('refuses a missing runner or factory', () => {
  const create = (values) => new PlainQueue(values);
  for (const runner of [undefined, create, { describe }]) {
    expect(() => describeQueue('Q', runner as never, create)).toThrow(/must be \{ describe, it \}/);
  }
  expect(() => describeQueue('Q', { describe, it }, 5 as never)).toThrow(
    /factory function, but got 5/,
  );
});
