// What a callback sees of the queue, and the order in which an iterator's calls settle.
import { ArrayQueue } from '@lifofifo/array-queue';
import { BoundedQueue } from '@lifofifo/bounded';
import { fail, range } from '@lifofifo/testing';
import { AsyncQueue } from '../src';
import { DONE, holding, outcomes, step } from './support';

it("finds nothing to drain inside the backing's dequeue", async () => {
  const backing = ArrayQueue.of('a');
  const queue = new AsyncQueue({ backing });
  let drained;
  backing.dequeue = () => (
    (drained = [...queue.drain()]),
    ArrayQueue.prototype.dequeue.call(backing)
  );
  expect([await queue.take(), drained]).toEqual(['a', []]);
});

describe('onEnd', () => {
  /** An abort listener that runs before the queue's own puts the values. */
  function abortAndPut(values, onEnd, before = (queue) => void queue) {
    const [queue, controller] = [new AsyncQueue(), new AbortController()];
    controller.signal.addEventListener('abort', () => values.forEach((each) => queue.tryPut(each)));
    const next = queue.values({ signal: controller.signal, onEnd: () => onEnd(queue) }).next();
    const other = before(queue);
    controller.abort('why');
    return outcomes(next, other);
  }

  it('cannot drain past a waiting take', async () => {
    const drained = [];
    const onEnd = (queue) => drained.push(queue.size, ...queue.drain());
    expect(await abortAndPut(['a'], onEnd, (queue) => queue.take())).toEqual(['why', 'a']);
    expect(drained).toEqual([0]);
  });

  it('can take the value that size and peek() show', async () => {
    const seen = [];
    await abortAndPut(['a'], (queue) => seen.push(queue.size, queue.peek(), queue.tryTake()));
    expect(seen).toEqual([1, 'a', 'a']);
  });

  it('waits for the backing to return, when the iterator is ended from inside it', async () => {
    const backing = new ArrayQueue();
    const queue = new AsyncQueue({ backing });
    const seen = [];
    const iterator = queue.values({ onEnd: () => seen.push(queue.tryTake()) && fail() });
    let ended;
    backing.enqueue = (value) => ((ended = iterator.return()), backing.enqueueAll([value]));
    queue.tryPut('a');
    expect(seen).toEqual(['a']);
    await expect(ended).rejects.toThrow(RangeError);
  });
});

describe('overlapping calls of an iterator', () => {
  async function orderOf(calls) {
    const order = [];
    await Promise.all(calls.map((call, i) => call.then(...Array(2).fill(() => order.push(i)))));
    return order;
  }

  const endings = {
    'close()': ({ queue }) => queue.close(),
    'close(reason)': ({ queue }) => queue.close('why'),
    'an abort': ({ controller }) => controller.abort(),
    'return()': ({ iterator }) => void iterator.return().catch(() => {}),
    'throw()': ({ iterator }) => void iterator.throw().catch(() => {}),
  };
  const onEnds = {
    'no onEnd': undefined,
    'an onEnd that throws': () => fail(),
    ...Object.fromEntries(Object.entries(endings).map(([how, end]) => [`${how} in onEnd`, end])),
  };

  describe.each(Object.keys(endings))('settle in order after %s', (how) => {
    it.each(Object.keys(onEnds))('with %s', async (name) => {
      const [queue, controller] = [new AsyncQueue(), new AbortController()];
      const onEnd = onEnds[name] && (() => onEnds[name]({ queue, controller, iterator }));
      const iterator = queue.values({ signal: controller.signal, onEnd });
      const order = orderOf([iterator.next(), iterator.next(), iterator.next()]);
      endings[how]({ queue, controller, iterator });
      expect(await order).toEqual([0, 1, 2]);
    });
  });

  it('settle in order when the first is being served as the iterator ends', async () => {
    const backing = new ArrayQueue();
    const queue = new AsyncQueue({ backing });
    const iterator = queue.values();
    const calls = [iterator.next(), iterator.next()];
    const order = orderOf(calls);
    backing.dequeue = () => (iterator.return(), ArrayQueue.prototype.dequeue.call(backing));
    queue.tryPut('a');
    expect([await order, await outcomes(...calls)]).toEqual([
      [0, 1],
      [step('a'), DONE],
    ]);
  });
});

it('goes on after an error of the backing, though onEnd has run', async () => {
  const backing = new ArrayQueue();
  const onEnd = jest.fn(() => calls.push(iterator.next()));
  const iterator = holding(['a'], { backing }).values({ onEnd });
  const calls = [];
  jest.spyOn(backing, 'dequeue').mockImplementationOnce(() => fail());
  await expect(iterator.next()).rejects.toThrow(RangeError);
  expect([await outcomes(...calls), onEnd.mock.calls.length]).toEqual([[step('a')], 1]);
});

it('gives values again after an onEvict that puts values back has overflowed the stack', async () => {
  // Each argument moves the point of the overflow by one word.
  for (const padding of range(40)) {
    let putsBack = true;
    const onEvict = (value) => putsBack && queue.tryPut(value);
    const backing = new BoundedQueue(
      { capacity: 10_000, overflow: 'evict', onEvict },
      range(10_000),
    );
    const queue = new AsyncQueue({ backing });
    expect(() => Reflect.apply(() => queue.tryPut(-1), null, Array(padding))).toThrow(/call stack/);
    putsBack = false;
    const front = backing.peek();
    expect(await outcomes(queue.take(), queue.put(-2))).toEqual([front, undefined]);
  }
});
