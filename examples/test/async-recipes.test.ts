import { EventEmitter, getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { ArrayQueue } from '@lifofifo/array-queue';
import { AsyncQueue, ClosedError } from '@lifofifo/async-queue';
import { crawl } from '../src/crawl';
import { firstOf } from '../src/first-of';
import { runPool } from '../src/pool';
import { subscribe } from '../src/subscribe';
import { takeBatch } from '../src/take-batch';

const failure = new Error('failed');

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

  it.each(['an abort', 'an error'])('starts no job after %s, with three producers', async (how) => {
    for (let last = 1; last < 20; last++) {
      const controller = new AbortController();
      let started = 0;
      async function run() {
        if (++started !== last) return;
        if (how === 'an error') throw failure;
        controller.abort(failure);
      }
      const producers = [0, 100, 200].map((from) => counting(from, from + 100));
      await expect(runPool(producers, run, 6, controller.signal)).rejects.toBe(failure);
      expect(started).toBe(last);
    }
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

  it('visits pages that link to each other once each', async () => {
    const visit = jest.fn(async () => ['a', 'b', 'b']);
    await crawl('a', visit, 2);
    expect(visit.mock.calls).toEqual([['a'], ['b']]);
  });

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

  it.each([0, 1])(
    'gives a value before the reason of a failed queue, which is at %i',
    async (index) => {
      const queues = two();
      queues[index].close(failure);
      queues[1 - index].tryPut('value');
      expect(await firstOf(queues)).toBe('value');
      await expect(firstOf(queues)).rejects.toBe(failure);
    },
  );

  it('takes nothing after an abort, and leaves no listener', async () => {
    const [[a, b], controller] = [two(), new AbortController()];
    const first = firstOf([a, b], controller.signal);
    controller.abort(failure);
    a.tryPut('kept');
    await expect(first).rejects.toBe(failure);
    expect([a.size, getEventListeners(controller.signal, 'abort')]).toEqual([1, []]);
  });
});

describe('a batch', () => {
  it('is consecutive values, also when calls overlap, and is empty at the end', async () => {
    const queue = new AsyncQueue();
    const calls = [1, 2, 3].map(() => takeBatch(queue, 3));
    for (const n of [1, 2, 3, 4, 5, 6]) queue.tryPut(n);
    await setImmediate();
    queue.close();
    expect(await Promise.all(calls)).toEqual([[1, 2, 3], [4, 5, 6], []]);
  });

  it('rejects on an abort, and takes nothing', async () => {
    const [queue, controller] = [new AsyncQueue(), new AbortController()];
    const batch = takeBatch(queue, 3, controller);
    controller.abort(failure);
    queue.tryPut('kept');
    await expect(batch).rejects.toBe(failure);
    expect(queue.size).toBe(1);
  });

  it("comes before the producer's error", async () => {
    const queue = new AsyncQueue({ backing: ArrayQueue.of(1) });
    queue.close(failure);
    expect(await takeBatch(queue, 2)).toEqual([1]);
    await expect(takeBatch(queue, 2)).rejects.toBe(failure);
  });

  it("comes before the backing's error, and leaves the rest", async () => {
    class Failing extends ArrayQueue {
      dequeue() {
        if (this.peek() === 3) throw failure;
        return super.dequeue();
      }
    }
    const queue = new AsyncQueue({ backing: new Failing([1, 2, 3, 4]) });
    expect(await takeBatch(queue, 4)).toEqual([1, 2]);
    await expect(takeBatch(queue, 4)).rejects.toBe(failure);
    expect(queue.toArray()).toEqual([3, 4]);
  });
});

describe('the traps', () => {
  it('a worker that retries by put() waits on a full queue, and fails on a closed one', async () => {
    const jobs = new AsyncQueue({ capacity: 1 });
    jobs.tryPut('failing');
    const job = await jobs.take();
    jobs.tryPut('next');
    const retry = jobs.put(job);
    expect(await Promise.race([retry, setImmediate('waits')])).toBe('waits');
    jobs.close();
    for (const put of [retry, jobs.put(job)]) await expect(put).rejects.toThrow(ClosedError);
  });

  it.each([false, true])(
    'a timer fires between two sides only if one yields: %s',
    async (yields) => {
      const numbers = new AsyncQueue({ capacity: 16 });
      let fired = false;
      setTimeout(() => (fired = true));
      void (async () => {
        for (let n = 1; n <= 20_000; n++) await numbers.put(n);
        numbers.close();
      })();
      for await (const n of numbers) {
        if (yields && n === 10_000) await new Promise((resolve) => setTimeout(resolve));
      }
      expect(fired).toBe(yields);
    },
  );
});
