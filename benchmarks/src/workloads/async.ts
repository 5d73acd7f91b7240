import { type AsyncTask, type Item, item, mix, type Scale } from './task.js';
import { defineWorkloads } from './workload.js';

/** One interface for every awaitable queue. */
interface Channel {
  /** Gives a promise if the producer should wait. */
  put: (value: Item) => unknown;
  values: AsyncIterable<unknown>;
  /** Takes up to `count` values, where there is a call for that. */
  takeUpTo?: (count: number) => Promise<unknown[]>;
  /** Finds the value in what a loop gets, if that is not the value itself. */
  unwrap?: (yielded: unknown) => unknown;
}

type Open = (capacity: number) => Channel;
type Setup = (open: Open, scale: Scale) => AsyncTask;

const CHANNELS: Record<string, () => Promise<Open>> = {
  async AsyncQueue() {
    const { AsyncQueue } = await import('@lifofifo/async-queue');
    return (capacity) => {
      const queue = new AsyncQueue<Item>({ capacity });
      return {
        put: (value) => queue.put(value),
        values: queue,
        takeUpTo: (count) => queue.takeUpTo(count),
      };
    };
  },
  async 'async-channel'() {
    const { Channel } = await import('async-channel');
    return (capacity) => {
      const channel = new Channel<Item>(capacity);
      return { put: (value) => channel.push(value), values: channel };
    };
  },
  async 'it-pushable'() {
    const { pushable } = await import('it-pushable');
    return () => {
      const source = pushable<Item>({ objectMode: true });
      return { put: (value) => source.push(value), values: source };
    };
  },
  /** It is not iterable, so this is the least that a loop needs. */
  async 'p-fifo'() {
    const { default: Fifo } = await import('p-fifo');
    const step = (value: Item): IteratorResult<Item> => ({ value, done: false });
    return () => {
      const fifo = new Fifo<Item>();
      const next = (): Promise<IteratorResult<Item>> => fifo.shift().then(step);
      return {
        put: (value) => fifo.push(value),
        values: { [Symbol.asyncIterator]: () => ({ next }) },
      };
    };
  },
  async 'events.on'() {
    const { default: EventEmitter } = await import('node:events');
    return () => {
      const emitter = new EventEmitter();
      return {
        put: (value) => emitter.emit('value', value),
        values: EventEmitter.on(emitter, 'value'),
        unwrap: (args) => (args as unknown[])[0],
      };
    };
  },
  async PassThrough() {
    const { default: events } = await import('node:events');
    const { PassThrough } = await import('node:stream');
    return (capacity) => {
      const highWaterMark = capacity === Infinity ? undefined : capacity;
      const stream = new PassThrough({ objectMode: true, highWaterMark });
      let drained: Promise<unknown> | undefined;
      const wait = (): Promise<unknown> =>
        (drained ??= events.once(stream, 'drain').then(() => (drained = undefined)));
      return { put: (value) => stream.write(value) || !highWaterMark || wait(), values: stream };
    };
  },
};

/** Reads `count` values in a `for await` loop, and calls `after` on each. */
async function read(
  { values, unwrap = (value) => value }: Channel,
  count: number,
  after: (sum: number, value: unknown) => number,
): Promise<number> {
  let sum = 0;
  for await (const value of values) {
    sum = after(sum, unwrap(value));
    if (--count === 0) break;
  }
  return sum;
}

async function readBatches(
  takeUpTo: Required<Channel>['takeUpTo'],
  count: number,
): Promise<number> {
  let sum = 0;
  while (count > 0) {
    const batch = await takeUpTo(100);
    for (let i = 0; i < batch.length; i++) sum = mix(sum, batch[i]);
    count -= batch.length;
  }
  return sum;
}

/** Puts all the values, and then has `consume` read them. */
function backlog(consume: (channel: Channel, count: number) => Promise<number>): Setup {
  return (open, scale) => {
    const values = scale(100_000);
    const run = (): Promise<number> => {
      const channel = open(Infinity);
      for (let i = 0; i < values; i++) channel.put(item(i));
      return consume(channel, values);
    };
    return { run, values };
  };
}

const PRODUCERS = 4;

const TASKS: Record<string, Setup> = {
  backlog: backlog((channel, count) => read(channel, count, mix)),

  'backlog-in-batches': backlog((channel, count) =>
    channel.takeUpTo ? readBatches(channel.takeUpTo, count) : read(channel, count, mix),
  ),

  /** Each value is put a microtask after the last one arrived, so the loop is always waiting for it. */
  'hand-over'(open, scale) {
    const values = scale(100_000);
    const settled = Promise.resolve();
    const run = (): Promise<number> => {
      const channel = open(Infinity);
      let next = 0;
      const putNext = (): void => void (next < values && channel.put(item(next++)));
      void settled.then(putNext);
      return read(channel, values, (sum, value) => (void settled.then(putNext), mix(sum, value)));
    };
    return { run, values };
  },

  backpressure(open, scale) {
    const values = PRODUCERS * scale(100_000 / PRODUCERS);
    const run = (): Promise<number> => {
      const channel = open(16);
      const produce = async (first: number): Promise<void> => {
        for (let i = first; i < values; i += PRODUCERS) await channel.put(item(i));
      };
      for (let first = 0; first < PRODUCERS; first++) void produce(first);
      // A plain sum, since the producers may take turns in any order.
      return read(channel, values, (sum, value) => (sum + (value as Item).id) | 0);
    };
    return { run, values };
  },
};

export const ASYNC = defineWorkloads((name) => CHANNELS[name](), TASKS, {
  backlog: 'A `for await` loop reads 100,000 values that were all put first.',
  'backlog-in-batches': 'The same, but ours reads by `takeUpTo(100)`. No peer has such a call.',
  'hand-over':
    'A `for await` loop reads 100,000 values, each of which is put while the loop waits for it.',
  backpressure:
    'Four producers put 100,000 values through a capacity of 16. Peers that have no capacity sit out.',
});
