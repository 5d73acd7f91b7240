import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { AsyncQueue } from '../src';

export const WAITS = Symbol('waits');

/** How each promise stands once everything that can happen has: its value, its error, or `WAITS`. */
export function outcomes(...promises) {
  const waits = setImmediate(WAITS);
  return Promise.all(promises.map((promise) => Promise.race([promise, waits]).catch((e) => e)));
}

export const listeners = (signal) => getEventListeners(signal, 'abort').length;

export function holding(values, options = {}) {
  const queue = new AsyncQueue(options);
  for (const value of values) queue.tryPut(value);
  return queue;
}

export const full = (...values) => holding(values, { capacity: values.length });

export const step = (value) => ({ value, done: false });
export const DONE = { value: undefined, done: true };
