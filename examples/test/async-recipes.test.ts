import { EventEmitter, getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { ArrayQueue } from '@lifofifo/array-queue';
import { AsyncQueue, ClosedError } from '@lifofifo/async-queue';
import { range } from '@lifofifo/testing';
import { firstOf } from '../src/first-of';
import { ship } from '../src/log-shipper';
import { runPool } from '../src/pool';
import { subscribe } from '../src/subscribe';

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
  const holding = (count) => new AsyncQueue({ backing: new ArrayQueue(range(count)) });

  it('runs every job that is put, at most two at a time', async () => {
    const jobs = new AsyncQueue({ capacity: 2 });
    const { log, run } = slowJobs(() => expect(log.running).toBeLessThanOrEqual(2));
    const pool = runPool(jobs, run, 2);
    for (const job of range(13)) await jobs.put(job);
    jobs.close();
    await pool;
    expect(log).toEqual({ ran: range(13), running: 0 });
  });

  it.each(['an error', 'an abort'])('leaves the jobs that never ran after %s', async (how) => {
    for (const last of range(10)) {
      const [jobs, controller] = [holding(20), new AbortController()];
      const abort = (job) => job === last && controller.abort(failure);
      const { log, run } = slowJobs(how === 'an error' ? failOn(last) : abort);
      await expect(runPool(jobs, run, 3, controller.signal)).rejects.toBe(failure);
      expect(log.ran.length).toBeLessThanOrEqual(last + (how === 'an error' ? 3 : 1));
      expect([[...log.ran, ...jobs.drain()], log.running]).toEqual([range(20), 0]);
      expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
    }
  });

  it('starts nothing if it is cancelled already, and turns away a producer that waits', async () => {
    const jobs = new AsyncQueue({ capacity: 1 });
    const puts = Promise.allSettled([jobs.put('in'), jobs.put('out')]);
    await expect(runPool(jobs, jest.fn(), 1, AbortSignal.abort(failure))).rejects.toBe(failure);
    expect([(await puts)[1].reason.cause, jobs.toArray()]).toEqual([failure, ['in']]);
  });

  it("passes on a producer's error after the jobs before it", async () => {
    const [jobs, { log, run }] = [holding(3), slowJobs()];
    jobs.close(failure);
    await expect(runPool(jobs, run, 2)).rejects.toBe(failure);
    expect(log).toEqual({ ran: range(3), running: 0 });
  });

  it('refuses no workers', () =>
    expect(runPool(holding(1), jest.fn(), 0)).rejects.toThrow(RangeError));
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

  it('leaves nothing on a signal that outlives its waits', async () => {
    const [[a, b], { signal }] = [two(), new AbortController()];
    const any = jest.spyOn(AbortSignal, 'any');
    for (const n of range(20)) {
      const first = firstOf([a, b], signal);
      a.tryPut(n);
      expect(await first).toBe(n);
    }
    expect([getEventListeners(signal, 'abort'), any.mock.calls]).toEqual([[], []]);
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

describe('the log shipper', () => {
  it('sends by count and by time, and the rest as it shuts down', async () => {
    const [lines, sent] = [new AsyncQueue({ capacity: 10 }), []];
    const shipping = ship(lines, async (batch) => sent.push(batch));
    for (const line of range(130)) await lines.put(line);
    while (sent.length < 2) await setImmediate();
    await lines.put(130);
    lines.close();
    await shipping;
    expect([sent[0].length, sent.flat()]).toEqual([100, range(131)]);
  });

  it('loses no line when sending fails, and stops the producers', async () => {
    const lines = new AsyncQueue({ backing: new ArrayQueue(range(130)) });
    const error = await ship(lines, () => Promise.reject(failure)).catch((caught) => caught);
    expect([error.cause, [...error.removed, ...lines.drain()]]).toEqual([failure, range(130)]);
    await expect(lines.put(0)).rejects.toThrow(ClosedError);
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
