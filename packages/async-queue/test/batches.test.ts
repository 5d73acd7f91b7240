import { getEventListeners } from 'node:events';
import { ArrayQueue } from '@lifofifo/array-queue';
import { ArrayStack } from '@lifofifo/array-stack';
import { fail, range } from '@lifofifo/testing';
import { PlainQueue } from '@lifofifo/testing/plain.js';
import { seeded } from '@lifofifo/testing/seeded.js';
import { AsyncQueue, RemovalError } from '../src';

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  expect(jest.getTimerCount()).toBe(0);
  jest.useRealTimers();
});

const failure = new Error('failed');
const pass = (ms) => jest.advanceTimersByTimeAsync(ms);
const putAll = (queue, ...values) => values.forEach((value) => queue.tryPut(value));

describe.each([ArrayQueue, PlainQueue])('takeUpTo() on %p', (Backing) => {
  const holding = (values, capacity?) => new AsyncQueue({ backing: new Backing(values), capacity });

  it('takes a backlog by count, and gives [] at the end', async () => {
    const queue = holding(range(5));
    queue.close();
    const batches = await Promise.all([2, 2, Infinity, 1].map((count) => queue.takeUpTo(count)));
    expect(batches).toEqual([[0, 1], [2, 3], [4], []]);
  });

  it('makes one batch of a synchronous burst, with no timer, and ends a microtask later', async () => {
    const queue = holding([]);
    const batch = queue.takeUpTo(9);
    putAll(queue, 1, 2, 3);
    expect(jest.getTimerCount()).toBe(0);
    await null;
    queue.tryPut(4);
    expect([await batch, queue.toArray()]).toEqual([[1, 2, 3], [4]]);
  });

  it('lingers from its first value, and keeps the head of the line', async () => {
    const queue = holding([]);
    const calls = [queue.take(), queue.takeUpTo(9, { linger: 50 }), queue.take()];
    await pass(1000);
    putAll(queue, 0, 1);
    await pass(49);
    queue.tryPut(2);
    expect([queue.size, queue.clear().tryTake()]).toEqual([0, undefined]);
    await pass(1);
    queue.tryPut(3);
    expect(await Promise.all(calls)).toEqual([0, [1, 2], 3]);
  });

  it('makes room for waiting puts, and stops its timer when it is full', async () => {
    const queue = holding([], 1);
    const puts = range(5).map((n) => queue.put(n));
    expect(await queue.takeUpTo(4, { linger: 50 })).toEqual(range(4));
    await Promise.all(puts);
    expect(queue.toArray()).toEqual([4]);
  });

  it.each([
    ['an abort', (_queue, controller) => controller.abort(failure)],
    ['close(reason)', (queue) => queue.close(failure)],
  ])('ends at %s with what it holds, and rejects if that is nothing', async (_what, end) => {
    const [queue, controller] = [holding([1]), new AbortController()];
    const options = { linger: 50, signal: controller.signal };
    const [first, second] = [queue.takeUpTo(9, options), queue.takeUpTo(9, options)];
    end(queue, controller);
    await expect(second).rejects.toBe(failure);
    await expect(queue.takeUpTo(1, options)).rejects.toBe(failure);
    expect([await first, getEventListeners(controller.signal, 'abort')]).toEqual([[1], []]);
  });

  it('leaves promises as they were put', async () => {
    const promise = Promise.resolve(1);
    expect((await holding([promise]).takeUpTo(1))[0]).toBe(promise);
  });
});

it("takes in the backing's order, which no longer applies to what it holds", async () => {
  const queue = new AsyncQueue({ backing: new ArrayStack().push(1, 2) });
  const batch = queue.takeUpTo(9);
  putAll(queue, 3, 4);
  expect(await batch).toEqual([2, 1, 3, 4]);
});

describe("a backing's own code", () => {
  const calling = (values, during) =>
    new AsyncQueue({
      backing: new (class extends ArrayQueue {
        dequeue() {
          during(this.peek());
          return super.dequeue();
        }
      })(values),
    });

  it('that throws gives a RemovalError with the values held, or its own error if there are none', async () => {
    const queue = calling([1], (n) => n === 2 && fail(failure));
    const batch = queue.takeUpTo(9, { linger: 50 }).catch((error) => error);
    queue.tryPut(2);
    const error = await batch;
    expect(error).toBeInstanceOf(RemovalError);
    expect([error.removed, error.cause, error.collection === queue]).toEqual([[1], failure, true]);
    await expect(queue.takeUpTo(9)).rejects.toBe(failure);
    expect(queue.toArray()).toEqual([2]);
  });

  it('that aborts the call loses no value', async () => {
    const controller = new AbortController();
    const queue = calling([1, 2, 3], (n) => n === 2 && controller.abort());
    const batch = await queue.takeUpTo(9, { signal: controller.signal });
    expect([batch, queue.toArray()]).toEqual([[1, 2], [3]]);
  });

  it('that throws from size, at any read, loses no value', async () => {
    for (const failing of range(9)) {
      const backing = new PlainQueue([1, 2]);
      const queue = new AsyncQueue({ backing });
      let reads = 0;
      Object.defineProperty(backing, 'size', {
        get: () => (reads++ === failing ? fail(failure) : backing.items.length),
      });
      const taken = await queue.takeUpTo(9).catch((error) => error.removed ?? []);
      expect([...taken, ...backing.items]).toEqual([1, 2]);
    }
  });
});

it.each([
  ...[0, -1, 1.5, NaN, '1', undefined].map((count) => [count, undefined, /as count/]),
  ...[-1, NaN, 2 ** 31, '5', null].map((linger) => [1, { linger }, /as linger/]),
  [Infinity, { linger: 1 }, /a finite count/],
])('refuses %p with %p, and takes nothing', async (count, options, message) => {
  const queue = new AsyncQueue({ backing: ArrayQueue.of(1) });
  await expect(queue.takeUpTo(count, options)).rejects.toThrow(RangeError);
  await expect(queue.takeUpTo(count, options)).rejects.toThrow(message);
  expect(queue.size).toBe(1);
});

it.each(range(20, 1))(
  'loses, doubles and reorders nothing on a backing that fails at random, with seed %i',
  async (seed) => {
    const { below, pick } = seeded(seed);
    const flaky = (step) => (below(6) === 0 ? fail(failure) : step());
    class Flaky extends ArrayQueue {
      enqueue = (value) => flaky(() => super.enqueue(value));
      dequeue = () => flaky(() => super.dequeue());
    }
    const backing = new Flaky();
    const queue = new AsyncQueue({ backing, capacity: pick([1, 3, Infinity]) });
    const [puts, batches] = [[], []];
    let controller = new AbortController();
    const put = (value) =>
      queue.put(value).then(
        () => [value],
        () => [],
      );
    const take = (options) =>
      queue.takeUpTo(1 + below(5), options).catch((error) => error.removed ?? []);
    const steps = [
      ...Array(5).fill(() => void puts.push(put(puts.length))),
      ...[0, 10].map(
        (linger) => () => void batches.push(take({ linger, signal: controller.signal })),
      ),
      () => (controller.abort(), (controller = new AbortController())),
      () => pass(below(8)),
    ];
    for (let step = 0; step < 200; step++) await pick(steps)();
    queue.close(pick([null, failure]));
    const [accepted, taken] = [await Promise.all(puts), await Promise.all(batches)];
    expect([...taken.flat(), ...backing]).toEqual(accepted.flat());
    expect(taken.flat()).not.toEqual([]);
  },
);
