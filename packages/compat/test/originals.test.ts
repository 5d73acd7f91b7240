import { ArrayQueue } from '@lifofifo/array-queue';
import fc from 'fast-check';
import { LinkedList as TheirList, LinkedListItem as TheirItem } from 'linked-list-typescript';
import { Queue as TheirQueue } from 'queue-typescript';
import { Stack as TheirStack } from 'stack-typescript';
import { LinkedList, LinkedListItem } from '../src/linked-list-typescript';
import { Queue } from '../src/queue-typescript';
import { Stack } from '../src/stack-typescript';

const value = fc.constantFrom<unknown>(1, 2, 3, 0, -0, NaN, undefined, null, '', '1');
const check = fc.constantFrom(undefined, false, true);
const call = (method: string, ...args: fc.Arbitrary<unknown>[]) =>
  fc.tuple(fc.constant(method), ...args);

const listCalls = [
  call('append', value, check),
  call('prepend', value, check),
  call('insert', value, value, check),
  call('remove', value),
  call('removeHead'),
  call('removeTail'),
  call('first', fc.constantFrom(-1, 0, 0.5, 1, 1.5, 3, 99, NaN, Infinity, undefined)),
  // These three act on an iterator that stays open across the other calls.
  call('open'),
  call('next'),
  call('next'),
  call('return'),
];

const state = (list) => [
  list.head,
  list.tail,
  list.top,
  list.front,
  list.length,
  list.size,
  list.toArray(),
  [...list],
];

describe.each([
  ['LinkedList', LinkedList, TheirList, []],
  ['Stack', Stack, TheirStack, [call('push', value, check), call('pop')]],
  ['Queue', Queue, TheirQueue, [call('enqueue', value, check), call('dequeue')]],
])('%s', (_name, Ours, Theirs, ownCalls) => {
  it('matches the original, call for call', () => {
    const calls = fc.array(fc.oneof(...listCalls, ...ownCalls), { maxLength: 60, size: 'max' });
    const property = fc.property(fc.array(value), calls, (initial, calls) => {
      const [ours, theirs] = [new Ours(...initial), new Theirs(...initial)];
      let iterators = [ours.iterator(), theirs.iterator()];
      for (const [method, ...args] of calls) {
        if (method === 'open') {
          iterators = [ours.iterator(), theirs.iterator()];
        } else if (method === 'next' || method === 'return') {
          expect(iterators[0][method]!()).toEqual(iterators[1][method]!());
        } else if (method === 'remove' && theirs.length === 1 && theirs.head === args[0]) {
          // One allowed difference: the original crashes here.
          expect(ours.remove(args[0])).toBe(theirs.removeHead());
        } else {
          // The other: their push and enqueue return nothing.
          const theirResult = theirs[method](...args);
          expect(ours[method](...args)).toEqual(/push|enqueue/.test(method) || theirResult);
        }
        expect(state(ours)).toEqual(state(theirs));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("calls a subclass's overrides where the original does", () => {
    const [ours, theirs] = [Ours, Theirs].map((Base) => {
      const log: unknown[] = [];
      class Spy extends (Base as typeof LinkedList<number>) {}
      for (const method of ['append', 'prepend', 'removeHead', 'iterator']) {
        Spy.prototype[method] = function (...args) {
          log.push([method, ...args]);
          return Base.prototype[method].apply(this, args);
        };
      }
      const spy = new Spy(1, 2);
      for (const method of ['push', 'enqueue', 'pop', 'dequeue']) spy[method]?.(3);
      return log;
    });
    expect(ours).toEqual(theirs);
  });

  it('works where the original crashes', () => {
    expect(() => new Theirs('a').remove('a')).toThrow();
    expect(() => JSON.stringify(new Theirs(1, 2))).toThrow();
    const ours = new Ours('a');
    expect([ours.remove('a'), ours.append('b'), ours.append('c')]).toEqual(['a', true, true]);
    expect(JSON.stringify(ours)).toBe('["b","c"]');
  });
});

it('has the same LinkedListItem', () => {
  expect({ ...new LinkedListItem(1) }).toStrictEqual({ ...new TheirItem(1) });
});

it("maps queue-typescript's inherited members to ArrayQueue, whose front is never null", () => {
  const [theirs, ours] = [new TheirQueue(1, 2), ArrayQueue.of(1, 2)];
  theirs.append(3);
  expect([ours.enqueue(3).dequeue(), ours.toArray().slice(0, 1)]).toEqual([
    theirs.removeHead(),
    theirs.first(1),
  ]);
  expect([new TheirQueue().front, new ArrayQueue().front]).toEqual([null, undefined]);
});
