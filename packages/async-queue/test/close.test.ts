import { AsyncQueue, ClosedError } from '../src';
import { DONE, full, holding, outcomes, step } from './support';

it('still gives the queued values, and then the end', async () => {
  const queue = holding(['a', 'b']);
  expect(queue.closed).toBe(false);
  queue.close();
  const iterator = queue.values();
  expect(await outcomes(queue.take(), iterator.next(), iterator.next())).toEqual([
    'a',
    step('b'),
    DONE,
  ]);
  await expect(queue.take()).rejects.toThrow(ClosedError);
  expect(queue.closed).toBe(true);
});

it('ends the takes and the iterators that wait', async () => {
  const queue = new AsyncQueue();
  const [take, next] = [queue.take(), queue.values().next()];
  queue.close();
  await expect(take).rejects.toThrow('The queue is closed, and has no more values to take.');
  await expect(next).resolves.toEqual(DONE);
});

it.each([new Error('broken'), false, 0])(
  'rejects takes and iterators with the reason %p',
  async (why) => {
    const [idle, busy] = [new AsyncQueue(), holding(['a'])];
    const waiting = [idle.take(), idle.values().next()];
    idle.close(why);
    busy.close(why);
    const [first, ...late] = [busy.take(), busy.take(), busy.values().next()];
    await Promise.all([...waiting, ...late].map((call) => expect(call).rejects.toBe(why)));
    expect(await first).toBe('a');
  },
);

it('refuses the puts that wait and the later ones, with the reason as their cause', async () => {
  const queue = full('a');
  const reason = new Error('broken');
  const waiting = queue.put('b');
  queue.close(reason);
  queue.drain().next();
  for (const error of await outcomes(waiting, queue.put('c'))) {
    expect(error).toBeInstanceOf(ClosedError);
    expect(error.message).toBe('The queue is closed, so the value was not put in.');
    expect(error.cause).toBe(reason);
  }
  expect([queue.tryPut('d'), queue.size]).toEqual([false, 0]);
});

it('takes null for no reason, as the callbacks of Node.js pass it', async () => {
  const queue = new AsyncQueue();
  const calls = [queue.values().next(), queue.take()];
  queue.close(null);
  const [next, ...errors] = await outcomes(...calls, queue.put(1));
  expect(next).toEqual(DONE);
  for (const error of errors) {
    expect([error.name, 'cause' in error]).toEqual(['ClosedError', false]);
  }
});

it('counts only the first call', async () => {
  const queue = new AsyncQueue();
  queue.close();
  queue.close(new Error('too late'));
  for (const error of await outcomes(queue.take(), queue.put(1))) {
    expect([error.name, 'cause' in error]).toEqual(['ClosedError', false]);
  }
});

it('has an error that users can make too', () => {
  expect(String(new ClosedError())).toBe('ClosedError: The queue is closed.');
});
