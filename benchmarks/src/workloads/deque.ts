import type { Deque } from '@lifofifo/contract';
import type { Deque as BlakeDeque } from '@blakeembrey/deque';
import type Denque from 'denque';
import type { Deque as SdslDeque } from 'js-sdsl';
import { type Contender, loadContender } from '../contenders.js';
import { plainCalls } from './bulk.js';
import { filled, item, mix, randomInts, type Scale, type Task } from './task.js';
import { defineWorkloads } from './workload.js';

/** What a deque has beyond a queue. */
interface Extras<C> {
  putFront: (deque: C, value: unknown) => unknown;
  takeBack: (deque: C) => unknown;
  at: (deque: C, index: number) => unknown;
  /** Given only where it is faster than a loop of single steps. */
  putMany?: (deque: C, values: unknown[]) => unknown;
  takeMany?: (deque: C, count: number) => unknown[];
}

const extras = <C>(members: Extras<C>): Extras<unknown> => members as Extras<unknown>;

const likeDenque: Extras<Denque<unknown>> = {
  putFront: (c, value) => c.unshift(value),
  takeBack: (c) => c.pop(),
  at: (c, index) => c.get(index),
};

const EXTRAS: Record<string, Extras<unknown>> = {
  ArrayDeque: extras<Deque<unknown>>({
    putFront: (c, value) => c.pushFront(value),
    takeBack: (c) => c.popBack(),
    at: (c, index) => c.at(index),
    putMany: (c, values) => c.enqueueAll(values),
    takeMany: (c, count) => c.splice(0, count),
  }),
  denque: extras({ ...likeDenque, takeMany: (c, count) => c.remove(0, count) }),
  'double-ended-queue': extras(likeDenque),
  '@blakeembrey/deque': extras<BlakeDeque<unknown>>({
    putFront: (c, value) => c.pushLeft(value),
    takeBack: (c) => c.pop(),
    at: (c, index) => c.peek(index),
  }),
  'js-sdsl Deque': extras<SdslDeque<unknown>>({
    putFront: (c, value) => c.pushFront(value),
    takeBack: (c) => c.popBack(),
    at: (c, index) => c.getElementByPos(index),
  }),
};

const BATCH = 256;

const TASKS: Record<string, (deque: Contender & Extras<unknown>, scale: Scale) => Task> = {
  'both-ends'({ create, put, take, putFront, takeBack }, scale) {
    const deque = create();
    const times = scale(500);
    const run = (): number => {
      const c = deque;
      let sum = 0;
      for (let time = 0; time < times; time++) {
        for (let i = 0; i < 100; i++) put(c, item(time + i));
        for (let i = 0; i < 100; i++) putFront(c, item(i));
        for (let i = 0; i < 100; i++) sum = mix(sum, takeBack(c));
        for (let i = 0; i < 100; i++) sum = mix(sum, take(c));
      }
      return sum;
    };
    return { run, values: times * 200 };
  },

  'index-100k'(contender, scale) {
    const { at } = contender;
    const size = scale(100_000);
    const deque = filled(contender, size);
    const indexes = randomInts(size, size);
    const run = (): number => {
      let sum = 0;
      for (let i = 0; i < size; i++) sum = mix(sum, at(deque, indexes[i]));
      return sum;
    };
    return { run, values: size };
  },

  splices(contender, scale) {
    const { putMany, takeMany } = { ...plainCalls(contender), ...contender };
    const deque = filled(contender, 1000);
    const batch = Array.from({ length: BATCH }, (_, i) => item(i));
    const times = scale(500);
    const run = (): number => {
      let sum = 0;
      for (let time = 0; time < times; time++) {
        putMany(deque, batch);
        sum = mix(sum, takeMany(deque, BATCH)[time % BATCH]);
      }
      return sum;
    };
    return { run, values: times * BATCH };
  },
};

export const DEQUE = defineWorkloads(
  async (name) => ({ ...(await loadContender(name)), ...EXTRAS[name] }),
  TASKS,
  {
    'both-ends': 'Puts 100 in at each end of a deque, and takes 100 out at each.',
    'index-100k': 'Reads a deque of 100,000 at scattered indexes.',
    splices:
      'Adds an array of 256 to a deque of 1,000, and takes 256 into an array: ours by `splice`, and each peer in its fastest way.',
  },
);
