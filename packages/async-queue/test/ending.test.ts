import { Readable } from 'node:stream';
import { range } from '@lifofifo/testing';
import { AsyncQueue } from '../src';
import { DONE, holding, outcomes, step } from './support';

const failure = new Error('onEnd failed');

/** Each ends an iterator, and returns the call that did. The last item is what that call gives. */
const ENDINGS = [
  ['return()', (iterator) => iterator.return(), DONE],
  ['throw()', (iterator) => iterator.throw('why'), 'why'],
  ['disposal', (iterator) => iterator[Symbol.asyncDispose](), undefined],
  ['a next() that is done at once', (iterator, queue) => (queue.close(), iterator.next()), DONE],
  ['a waiting next() that is done', (iterator, queue) => [iterator.next(), queue.close()][0], DONE],
  [
    "a next() that gets close()'s reason",
    (iterator, queue) => [iterator.next(), queue.close('why')][0],
    'why',
  ],
  ['a next() that is aborted at once', (iterator, _, abort) => (abort(), iterator.next()), 'why'],
  [
    'a waiting next() that is aborted',
    (iterator, _, abort) => [iterator.next(), abort()][0],
    'why',
  ],
];

describe.each(ENDINGS)('an iterator that ends by %s', (_how, end, outcome) => {
  function play(onEnd) {
    const [queue, controller] = [new AsyncQueue(), new AbortController()];
    const iterator = queue.values({ signal: controller.signal, onEnd: () => onEnd(queue) });
    return { queue, iterator, call: end(iterator, queue, () => controller.abort('why')) };
  }

  it('calls onEnd at once, and never again', async () => {
    const onEnd = jest.fn();
    const { iterator, call } = play(onEnd);
    expect(onEnd).toHaveBeenCalledTimes(1);
    expect(await outcomes(call)).toEqual([outcome]);
    await outcomes(iterator.next(), iterator.return(), iterator.throw(), iterator.next());
    expect(onEnd).toHaveBeenCalledTimes(1);
  });

  it('rejects that call with what onEnd throws', async () => {
    const { iterator, call } = play(() => {
      throw failure;
    });
    await expect(call).rejects.toBe(failure);
    expect(await iterator.return()).toEqual(DONE);
  });

  it('lets onEnd clear and close the queue', async () => {
    const { queue, call } = play((queue) => (queue.tryPut('x'), queue.clear().close()));
    expect([await outcomes(call), queue.closed, queue.size]).toEqual([[outcome], true, 0]);
  });
});

it('does not call onEnd while values come, and gives it no arguments and no this', async () => {
  const onEnd = jest.fn();
  for await (const value of holding(range(3)).values({ onEnd })) {
    expect(onEnd).not.toHaveBeenCalled();
    if (value === 2) break;
  }
  expect([onEnd.mock.calls, onEnd.mock.contexts]).toEqual([[[]], [undefined]]);
});

it('ends the waiting next() calls before onEnd, which cannot hand them a value or an error', async () => {
  const queue = new AsyncQueue();
  const iterator = queue.values({ onEnd: () => (queue.tryPut('x'), JSON.parse('{')) });
  const calls = [iterator.next(), iterator.next(), iterator.throw('why').catch(({ name }) => name)];
  expect([await outcomes(...calls), queue.toArray()]).toEqual([[DONE, DONE, 'SyntaxError'], ['x']]);
});

it('serves a waiting consumer before onEnd, when an abort is noticed on the way', async () => {
  const [queue, controller] = [new AsyncQueue(), new AbortController()];
  controller.signal.addEventListener('abort', () => queue.tryPut('first'));
  const iterator = queue.values({ signal: controller.signal, onEnd: () => queue.clear() });
  const calls = [iterator.next(), queue.values().next()];
  controller.abort('why');
  queue.tryPut('kept');
  expect(await outcomes(...calls)).toEqual(['why', step('first')]);
  expect(queue.toArray()).toEqual(['kept']);
});

it('ends 50,000 iterators whose onEnd calls back, without recursion', async () => {
  const queue = new AsyncQueue();
  const steps = range(50_000).map(() => queue.values({ onEnd: () => queue.clear() }).next());
  queue.close();
  expect((await Promise.all(steps)).every(({ done }) => done)).toBe(true);
});

it('stays done, also once its signal aborts', async () => {
  const [queue, controller] = [new AsyncQueue(), new AbortController()];
  const iterator = queue.values({
    signal: controller.signal,
    onEnd: () => controller.abort('why'),
  });
  const steps = [iterator.next(), iterator.next()];
  queue.close();
  expect(await outcomes(...steps, iterator.next())).toEqual([DONE, DONE, DONE]);
});

it('lets an error that is thrown into a yield* come out', async () => {
  const queue = holding(['a', 'b']);
  const generator = (async function* () {
    yield* queue;
  })();
  await generator.next();
  await expect(generator.throw(failure)).rejects.toBe(failure);
  expect(queue.toArray()).toEqual(['b']);
});

it('is ended by a Readable.from that is destroyed while it waits', async () => {
  const [queue, onEnd] = [new AsyncQueue(), jest.fn()];
  const read = Readable.from(queue.values({ onEnd })).on('error', () => {});
  const all = read.toArray();
  await outcomes(all);
  read.destroy(failure);
  await expect(all).rejects.toBe(failure);
  queue.tryPut('x');
  expect([onEnd.mock.calls.length, queue.toArray()]).toEqual([1, ['x']]);
});

/** A `Symbol` function that differs from the runtime's own in these properties. */
const symbolWith = (properties) =>
  Object.defineProperties(Object.setPrototypeOf(Symbol.bind(null), Symbol), properties);

it('is disposed of by the symbol that compilers use, where the runtime has none', async () => {
  const Real = Symbol;
  let iterator;
  globalThis.Symbol = symbolWith({ asyncDispose: { value: undefined } });
  try {
    jest.isolateModules(
      () => (iterator = new (jest.requireActual('../src').AsyncQueue)().values()),
    );
  } finally {
    globalThis.Symbol = Real;
  }
  await iterator[Symbol.for('Symbol.asyncDispose')]();
  expect(await iterator.next()).toEqual(DONE);
});

it('refuses an onEnd that is no function, and takes null for none', async () => {
  const queue = holding(['a']);
  expect(() => queue.values({ onEnd: 'close' })).toThrow(
    new TypeError("values() takes a function as onEnd, but got 'close'."),
  );
  const iterator = queue.values({ onEnd: null });
  expect(await outcomes(iterator.next(), iterator.return())).toEqual([step('a'), DONE]);
});

it('loses what a Readable.from has read ahead, when that is stopped', async () => {
  const queue = holding(range(5));
  for await (const value of Readable.from(queue)) if (value === 0) break;
  expect(queue.size).toBeLessThan(4);
});

it('is async iterable where the runtime lacks the symbol, only if that is defined before it loads', () => {
  const Real = Symbol;
  const standIn = Symbol.for('Symbol.asyncIterator');
  const [without, withIt] = [undefined, standIn].map((value) => {
    let queue;
    globalThis.Symbol = symbolWith({ asyncIterator: { value } });
    try {
      jest.isolateModules(() => (queue = new (jest.requireActual('../src').AsyncQueue)()));
    } finally {
      globalThis.Symbol = Real;
    }
    return standIn in queue;
  });
  expect([without, withIt]).toEqual([false, true]);
});
