import { ArrayQueue } from '@lifofifo/array-queue';
import { BoundedQueue } from '@lifofifo/bounded';
import { AsyncQueue } from '../src';
import { full, holding, listeners, outcomes, step, WAITS } from './support';

it('tryTake() gives the next value or undefined, and makes room', async () => {
  const queue = full('a');
  const put = queue.put('b');
  expect([queue.tryTake(), await put, queue.peek(), queue.size]).toEqual(['a', undefined, 'b', 1]);
  queue.close('why');
  expect([queue.tryTake(), queue.tryTake(), queue.peek()]).toEqual(['b', undefined, undefined]);
});

describe('clear()', () => {
  it('lets the waiting puts in, in their order, as far as there is room', async () => {
    const queue = full('a', 'b');
    const puts = [...'cde'].map((value) => queue.put(value));
    expect(queue.clear()).toBe(queue);
    expect([queue.toArray(), await outcomes(...puts)]).toEqual([
      ['c', 'd'],
      [undefined, undefined, WAITS],
    ]);
  });

  it('works at once from onEvict', () => {
    const sizes = [];
    const onEvict = () => sizes.push(queue.clear().size);
    const backing = new BoundedQueue({ capacity: 1, overflow: 'evict', onEvict });
    const queue = new AsyncQueue({ backing });
    for (const value of 'abc') queue.tryPut(value);
    expect([sizes, queue.toArray()]).toEqual([[0], ['c']]);
  });

  it('fails the take that it empties the backing under, which gets no made-up value', async () => {
    const backing = ArrayQueue.of('a');
    const queue = new AsyncQueue({ backing });
    backing.dequeue = () => queue.clear().peek();
    await expect(queue.take()).rejects.toThrow('The backing cleared the queue');
  });
});

describe('waitForValue()', () => {
  it('takes nothing, and wakes all who wait', async () => {
    const queue = new AsyncQueue();
    const waits = [queue.waitForValue(), queue.waitForValue()];
    expect(await outcomes(...waits)).toEqual([WAITS, WAITS]);
    queue.tryPut(undefined);
    expect(await outcomes(...waits, queue.waitForValue())).toEqual([true, true, true]);
    expect(queue.size).toBe(1);
  });

  it('does not hear of a value that a later take or iterator claims', async () => {
    const queue = new AsyncQueue();
    const calls = [queue.waitForValue(), queue.take(), queue.values().next()];
    for (const value of 'ab') queue.tryPut(value);
    expect(await outcomes(...calls)).toEqual([WAITS, 'a', step('b')]);
  });

  it.each([
    [undefined, false],
    ['why', 'why'],
  ])('after close(%p) gives %p, but only once the queue is empty', async (reason, outcome) => {
    const [idle, busy] = [new AsyncQueue(), holding(['a'])];
    const calls = [idle.waitForValue()];
    for (const queue of [idle, busy]) queue.close(reason);
    calls.push(idle.waitForValue(), busy.waitForValue());
    expect(await outcomes(...calls)).toEqual([outcome, outcome, true]);
  });

  it("rejects with the signal's reason, and leaves no listener", async () => {
    const [queue, controller] = [new AsyncQueue(), new AbortController()];
    const waiting = queue.waitForValue(controller);
    controller.abort('why');
    queue.tryPut('a');
    expect(await outcomes(waiting, queue.waitForValue(controller))).toEqual(['why', 'why']);
    expect(listeners(controller.signal)).toBe(0);
  });
});

it('rejects a put whose onEvict throws, though its value is in', async () => {
  const onEvict = () => JSON.parse('{');
  const queue = holding(['a'], {
    backing: new BoundedQueue({ capacity: 1, overflow: 'evict', onEvict }),
  });
  await expect(queue.put('b')).rejects.toThrow(/JSON/);
  expect(queue.toArray()).toEqual(['b']);
});
