import { classNamed } from '@lifofifo/testing/classes.js';
import { importClass } from './ours.js';

/**
 * One interface for every stack and queue. A process loads a single contender, so V8 inlines these
 * one-line functions and they cost nothing.
 */
export interface Contender {
  create: () => unknown;
  put: (collection: unknown, value: unknown) => unknown;
  take: (collection: unknown) => unknown;
}

type Methods<Put extends string, Take extends string> = Record<Put, (value: never) => unknown> &
  Record<Take, () => unknown>;

function contender<C>(
  Class: new () => C,
  put: (collection: C, value: never) => unknown,
  take: (collection: C) => unknown,
): Contender {
  return { create: () => new Class(), put, take } as Contender;
}

const pushPop = (Class: new () => Methods<'push', 'pop'>): Contender =>
  contender(
    Class,
    (c, value) => c.push(value),
    (c) => c.pop(),
  );

const pushShift = (Class: new () => Methods<'push', 'shift'>): Contender =>
  contender(
    Class,
    (c, value) => c.push(value),
    (c) => c.shift(),
  );

const enqueueDequeue = (Class: new () => Methods<'enqueue', 'dequeue'>): Contender =>
  contender(
    Class,
    (c, value) => c.enqueue(value),
    (c) => c.dequeue(),
  );

const appendRemoveHead = (Class: new () => Methods<'append', 'removeHead'>): Contender =>
  contender(
    Class,
    (c, value) => c.append(value),
    (c) => c.removeHead(),
  );

const pushBackPopFront = (Class: new () => Methods<'pushBack', 'popFront'>): Contender =>
  contender(
    Class,
    (c, value) => c.pushBack(value),
    (c) => c.popFront(),
  );

const BY_KIND = {
  queue: enqueueDequeue,
  stack: pushPop,
  deque: pushBackPopFront,
  list: appendRemoveHead,
};

/** A class of the table in `testing/classes.js`, with other options if any are given. */
async function ours(name: string, options = classNamed(name).options): Promise<Contender> {
  const Class = await importClass<never>(name);
  const plain = BY_KIND[classNamed(name).kind as keyof typeof BY_KIND](Class);
  return options ? { ...plain, create: () => new Class(options) } : plain;
}

/** Every contender that is not simply a class of that table. */
const OTHERS: Record<string, () => Promise<Contender>> = {
  'PriorityQueue by compare': () => ours('PriorityQueue', { compare: () => 0 }),
  /** It keeps every entry, as a user would, in an `ArrayQueue`. */
  'PriorityQueue by entries': async () => {
    const { ArrayQueue } = await import('@lifofifo/array-queue');
    const { PriorityQueue } = await import('@lifofifo/priority-queue');
    const options = { priority: (): number => 0 };
    return contender(
      class {
        queue = new PriorityQueue(options);
        entries = new ArrayQueue();
      },
      ({ queue, entries }, value) => entries.enqueue(queue.enqueueEntry(value)),
      ({ queue, entries }) => (entries.dequeue(), queue.dequeue()),
    );
  },
  'compat LinkedList': async () =>
    appendRemoveHead((await import('@lifofifo/compat/linked-list-typescript')).LinkedList),
  'compat Queue': async () =>
    enqueueDequeue((await import('@lifofifo/compat/queue-typescript')).Queue),
  'compat Stack': async () => pushPop((await import('@lifofifo/compat/stack-typescript')).Stack),

  Array: () => Promise.resolve({ ...pushPop(Array), create: (): unknown => [] }),
  'Array#shift': () => Promise.resolve({ ...pushShift(Array), create: (): unknown => [] }),
  denque: async () => pushShift((await import('denque')).default),
  'denque as a stack': async () => pushPop((await import('denque')).default),
  'double-ended-queue': async () => pushShift((await import('double-ended-queue')).default),
  'fast-fifo': async () => pushShift((await import('fast-fifo')).default),
  '@blakeembrey/deque': async () =>
    contender(
      (await import('@blakeembrey/deque')).Deque<unknown>,
      (c, value) => c.push(value),
      (c) => c.popLeft(),
    ),
  'mnemonist Queue': async () => enqueueDequeue((await import('mnemonist')).Queue),
  'mnemonist Stack': async () => pushPop((await import('mnemonist')).Stack),
  'js-sdsl Queue': async () => pushPop((await import('js-sdsl')).Queue),
  'js-sdsl Deque': async () => pushBackPopFront((await import('js-sdsl')).Deque),
  'yocto-queue': async () => enqueueDequeue((await import('yocto-queue')).default),
  // At the head, so that it iterates top first as the other linked stacks do.
  yallist: async () =>
    contender(
      (await import('yallist')).Yallist<unknown>,
      (c, value) => c.unshift(value),
      (c) => c.shift(),
    ),
  'linked-list-typescript': async () =>
    appendRemoveHead((await import('linked-list-typescript')).LinkedList),
  'queue-typescript': async () => enqueueDequeue((await import('queue-typescript')).Queue),
  'stack-typescript': async () => pushPop((await import('stack-typescript')).Stack),
};

export const loadContender = (name: string): Promise<Contender> => OTHERS[name]?.() ?? ours(name);

export const NOT_ITERABLE = [
  'denque',
  'denque as a stack',
  'double-ended-queue',
  'fast-fifo',
  'js-sdsl Queue',
];
