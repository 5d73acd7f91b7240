import { PlainDeque, PlainQueue, PlainStack } from '@lifofifo/testing/plain.js';
import { describeDeque, describeQueue, describeStack } from '../src';

// A queue goes through the full sizes here. test/heavy has all three.
describeQueue('PlainQueue', { describe, it }, (values) => new PlainQueue(values));
describeStack('PlainStack', { describe, it }, (values) => new PlainStack(values), { maxSize: 100 });
describeDeque('PlainDeque', { describe, it }, (values) => new PlainDeque(values), { maxSize: 100 });

it("runs all of a queue's cases on a deque", () => {
  const [ofQueue, ofDeque] = [describeQueue, describeDeque].map((describeKind) => {
    const names: string[] = [];
    const runner = { describe: (_name, body) => body(), it: (name) => names.push(name) };
    describeKind('Plain', runner, (values) => new PlainDeque(values));
    return names;
  });
  expect(ofDeque.slice(0, ofQueue.length)).toEqual(ofQueue);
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
