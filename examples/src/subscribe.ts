import type { EventEmitter } from 'node:events';
import { AsyncQueue } from '@lifofifo/async-queue';

/** Gives each event from now on. However the loop ends, even before its first step, it stops listening. */
export function subscribe<T>(emitter: EventEmitter, event: string): AsyncIterableIterator<T> {
  const events = new AsyncQueue<T>();
  const onEvent = (value: T): boolean => events.tryPut(value);
  const onError = (error: unknown): void => events.close(error);
  emitter.on(event, onEvent).on('error', onError);
  return events.values({ onEnd: () => emitter.off(event, onEvent).off('error', onError) });
}
