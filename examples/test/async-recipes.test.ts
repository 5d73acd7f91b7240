import { EventEmitter, getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { ArrayQueue } from '@lifofifo/array-queue';
import { AsyncQueue } from '@lifofifo/async-queue';
import { batches } from '../src/batches';
import { crawl } from '../src/crawl';
import { firstOf } from '../src/first-of';
import { runPool } from '../src/pool';
import { subscribe } from '../src/subscribe';

const failure = new Error('failed');
const DONE = { value: undefined, done: true };

/** A job that takes a while, and a count of those under way. */
function slowJobs(during = () => {}) {
  const log = { ran: [], running: 0 };
  async function run(job) {
    log.ran.push(job);
    log.running++;
    try {
      during(job);
      for (let i = 0; i < 3; i++) await setImmediate();
    } finally {
      log.running--;
    }
  }
  return { log, run };
}

const failOn = (bad) => (job) => {
  if (job === bad) throw failure;
};

describe('the pool', () => {
  const counting = (from, to) => async (put) => {
    for (let n = from; n < to; n++) await put(n);
  };
  const idle = (_put, signal) =>
    new Promise((resolve) => signal.addEventListener('abort', resolve));

  it('runs all 13 jobs of two producers', async () => {
    const { log, run } = slowJobs();
    await runPool([counting(0, 3), counting(3, 13)], run, 2);
    expect(log.ran.sort((a, b) => a - b)).toEqual([...Array(13).keys()]);
  });

  it('stops every side before the caller hears of a failed job', async () => {
    const { log, run } = slowJobs(failOn(4));
    await expect(runPool([counting(0, Infinity), idle], run, 3)).rejects.toBe(failure);
    expect(log).toEqual({ ran: [0, 1, 2, 3, 4], running: 0 });
  });

  it.each([
    ['at once', () => failOn(0)(0)],
    ['later', () => setImmediate().then(() => Promise.reject(failure))],
  ])('does so for a producer that throws %s', async (_when, broken) => {
    const { log, run } = slowJobs();
    await expect(runPool([counting(0, Infinity), broken], run, 2)).rejects.toBe(failure);
    expect(log.running).toBe(0);
  });

  it('does so on an abort', async () => {
    const controller = new AbortController();
    const { log, run } = slowJobs((job) => job === 3 && controller.abort(failure));
    await expect(runPool([counting(0, 99)], run, 2, controller.signal)).rejects.toBe(failure);
    expect(log).toEqual({ ran: [0, 1, 2, 3], running: 0 });
  });

  it('ends with no producers, and refuses no workers', async () => {
    await expect(runPool([], jest.fn(), 1)).resolves.toBeUndefined();
    await expect(runPool([counting(0, 1)], jest.fn(), 0)).rejects.toThrow(RangeError);
  });
});

describe('the crawl', () => {
  const tree = (run) => (n) => run(n).then(() => (n < 16 ? [2 * n, 2 * n + 1] : []));

  it.each([1, 4, 100])('ends when all %i workers are idle', async (workers) => {
    const { log, run } = slowJobs();
    await crawl(1, tree(run), workers);
    expect([log.ran.length, new Set(log.ran).size]).toEqual([31, 31]);
  });

  it.each(['an error', 'an abort'])(
    'starts no visit after %s, and waits for the rest',
    async (how) => {
      const controller = new AbortController();
      const abort = (job) => job === 5 && controller.abort(failure);
      const { log, run } = slowJobs(how === 'an error' ? failOn(5) : abort);
      await expect(crawl(1, tree(run), 2, controller.signal)).rejects.toBe(failure);
      expect(log).toEqual({ ran: [1, 2, 3, 4, 5], running: 0 });
    },
  );

  it('refuses no workers', () => expect(crawl(1, jest.fn(), 0)).rejects.toThrow(RangeError));
});

describe('the subscription', () => {
  it.each([
    ['before its first step', (events) => events.return()],
    ['while it waits', (events) => Promise.all([events.next(), events.return()])],
    [
      'by an error in its body',
      async (events, emitter) => {
        emitter.emit('tick', 1);
        const read = async () => {
          for await (const n of events) failOn(1)(n);
        };
        await expect(read()).rejects.toBe(failure);
      },
    ],
    [
      "by its source's error, after the events before that",
      async (events, emitter) => {
        emitter.emit('tick', 1);
        emitter.emit('error', failure);
        expect((await events.next()).value).toBe(1);
        await expect(events.next()).rejects.toBe(failure);
      },
    ],
  ])('lets go when it ends %s', async (_how, end) => {
    const emitter = new EventEmitter();
    const events = subscribe(emitter, 'tick');
    expect(emitter.eventNames()).toEqual(['tick', 'error']);
    await end(events, emitter);
    expect(emitter.eventNames()).toEqual([]);
  });
});

describe('the first of two queues', () => {
  const two = () => [new AsyncQueue(), new AsyncQueue()];

  it("leaves the loser's value, which a race of takes loses", async () => {
    const [a, b] = two();
    const first = firstOf([a, b]);
    b.tryPut('b');
    expect(await first).toBe('b');
    a.tryPut('kept');
    expect(await Promise.race([a.take(), b.take()])).toBe('kept');
    b.tryPut('lost');
    expect(b.size).toBe(0);
  });

  it('waits on when another consumer is quicker, or one queue closes', async () => {
    const [a, b] = two();
    const first = firstOf([a, b]);
    a.tryPut('stolen');
    a.tryTake();
    await setImmediate(a.close());
    b.tryPut('b');
    expect(await first).toBe('b');
    b.close();
    expect(await firstOf([a, b])).toBeUndefined();
  });

  it('rejects with the reason of either, also when the other has just closed', async () => {
    const [a, b] = two();
    const first = firstOf([a, b]);
    a.close();
    b.close(failure);
    await expect(first).rejects.toBe(failure);
  });

  it('takes nothing after an abort, and leaves no listener', async () => {
    const [[a, b], controller] = [two(), new AbortController()];
    const first = firstOf([a, b], controller.signal);
    controller.abort(failure);
    a.tryPut('kept');
    await expect(first).rejects.toBe(failure);
    expect([a.size, getEventListeners(controller.signal, 'abort')]).toEqual([1, []]);
  });
});

describe('the batches', () => {
  it('end when they are left while they wait, and take nothing', async () => {
    const queue = new AsyncQueue();
    const all = batches(queue, 3);
    expect(await Promise.all([all.next(), all.return()])).toEqual([DONE, DONE]);
    queue.tryPut('kept');
    expect(queue.toArray()).toEqual(['kept']);
  });

  it('reject on an abort, and take nothing', async () => {
    const [queue, controller] = [new AsyncQueue(), new AbortController()];
    const next = batches(queue, 3, controller).next();
    controller.abort(failure);
    queue.tryPut('kept');
    await expect(next).rejects.toBe(failure);
    expect(queue.size).toBe(1);
  });

  it("leave the rest at a break, and give it before the producer's error", async () => {
    const queue = new AsyncQueue();
    for (const n of [1, 2, 3]) queue.tryPut(n);
    queue.close(failure);
    for await (const batch of batches(queue, 2)) if (batch) break;
    const rest = batches(queue, 2);
    expect((await rest.next()).value).toEqual([3]);
    await expect(rest.next()).rejects.toBe(failure);
  });

  it("give what they have taken before the backing's error, and leave the rest", async () => {
    class Failing extends ArrayQueue {
      dequeue() {
        if (this.peek() === 3) throw failure;
        return super.dequeue();
      }
    }
    const queue = new AsyncQueue({ backing: new Failing([1, 2, 3, 4]) });
    const onEnd = jest.fn();
    const all = batches(queue, 4, { onEnd });
    expect(await all.next()).toEqual({ value: [1, 2], done: false });
    await expect(all.next()).rejects.toBe(failure);
    expect(queue.toArray()).toEqual([3, 4]);
    expect(onEnd).toHaveBeenCalledTimes(1);
  });
});
