import { range } from '@lifofifo/testing';
import { AsyncQueue } from '../src';
import { full, holding, listeners, outcomes, WAITS } from './support';

it('keeps the next value when a take times out', async () => {
  const queue = new AsyncQueue();
  await expect(queue.take({ signal: AbortSignal.timeout(1) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  await queue.put('x');
  expect(await queue.take()).toBe('x');
});

it('rejects on a signal that is aborted already, though it need not wait', async () => {
  const queue = holding(['x']);
  const signal = AbortSignal.abort('why');
  const calls = [
    queue.take({ signal }),
    queue.put('y', { signal }),
    queue.values({ signal }).next(),
  ];
  for (const call of calls) await expect(call).rejects.toBe('why');
  expect([queue.toArray(), listeners(signal)]).toEqual([['x'], 0]);
});

it.each([
  ['before', ['why', 'x']],
  ['after', ['x', WAITS]],
])(
  'gives a value to exactly one taker when the first aborts %s the put',
  async (when, expected) => {
    const queue = new AsyncQueue();
    const controller = new AbortController();
    const takes = [queue.take({ signal: controller.signal }), queue.take()];
    if (when === 'before') controller.abort('why');
    queue.put('x');
    controller.abort('why');
    expect(await outcomes(...takes)).toEqual(expected);
  },
);

it("passes over an aborted waiter when the signal's earlier listener makes the call", async () => {
  const [empty, crowded] = [new AsyncQueue(), full('a')];
  const controller = new AbortController();
  const { signal } = controller;
  signal.addEventListener('abort', () => [empty.tryPut('x'), crowded.take()]);
  const calls = [empty.take({ signal }), crowded.put('b', { signal })];
  controller.abort('why');
  expect(await outcomes(...calls)).toEqual(['why', 'why']);
  expect([empty.toArray(), crowded.toArray(), listeners(signal)]).toEqual([['x'], [], 1]);
});

it.each([0, 1, 2])('keeps out the value of put %i of three when it aborts', async (aborted) => {
  const queue = full('first');
  const controllers = range(3).map(() => new AbortController());
  const puts = controllers.map(({ signal }, i) => queue.put(i, { signal }));
  controllers[aborted].abort('why');
  await expect(puts[aborted]).rejects.toBe('why');
  queue.put('last');
  expect([...queue.drain()]).toEqual(['first', ...range(3).filter((i) => i !== aborted), 'last']);
});

it('has one listener on a signal that many calls and queues share, and then none', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const queues = range(50).map(() => new AsyncQueue());
  const takes = queues.flatMap((queue) => [queue.take({ signal }), queue.take({ signal })]);
  expect(listeners(signal)).toBe(1);
  for (const queue of queues) queue.tryPut('x');
  expect(listeners(signal)).toBe(1);
  controller.abort('why');
  expect(listeners(signal)).toBe(0);
  expect(await outcomes(...takes)).toEqual(queues.flatMap(() => ['x', 'why']));
});

it('leaves no listener once a call is served, or the queue closes', async () => {
  const { signal } = new AbortController();
  const queue = new AsyncQueue({ capacity: 1 });
  const take = queue.take({ signal });
  queue.tryPut(1);
  expect(listeners(signal)).toBe(0);
  const puts = [2, 3, 4].map((value) => queue.put(value, { signal }));
  queue.drain().next();
  queue.close();
  expect(listeners(signal)).toBe(0);
  expect(await outcomes(take, ...puts)).toMatchObject([
    1,
    undefined,
    undefined,
    { name: 'ClosedError' },
  ]);
});

it('takes a signal by its shape, and makes an AbortError if it has no reason', async () => {
  const signal = Object.assign(new EventTarget(), { aborted: false });
  const take = new AsyncQueue().take({ signal });
  signal.aborted = true;
  signal.dispatchEvent(new Event('abort'));
  await expect(take).rejects.toMatchObject({ name: 'AbortError' });
});
