import { inspect } from 'node:util';
import { ArrayQueue } from '@lifofifo/array-queue';
import { describeOwnValues, fail } from '@lifofifo/testing';
import { PlainQueue } from '@lifofifo/testing/plain.js';
import { AsyncQueue } from '../src';

const create = (values, Sub = AsyncQueue) => new Sub({ backing: new ArrayQueue(values) });
describeOwnValues('AsyncQueue', AsyncQueue, create, { add: 'tryPut', remove: 'tryTake' });

it("lets neither a tool nor a debugger read the values of a user's backing", () => {
  const backing = Object.assign(new PlainQueue([1, 2]), { at: fail, toArray: fail, values: fail });
  const queue = new AsyncQueue({ backing });
  expect([queue['[[Values]]'], queue[inspect.custom](2)]).toEqual([undefined, 'AsyncQueue(2)']);
});

it('names a proxy, which cannot be read', () => {
  expect(new Proxy(new AsyncQueue(), {})[inspect.custom](2)).toBe('[AsyncQueue]');
});
