import { INSPECT, show } from '@lifofifo/common';
import type { Handle } from './handles';

/** A handle on one queued value, by which to cancel or move it. */
export interface PriorityEntry<T> {
  /** The value that was enqueued. It can still be read once the entry has left. */
  readonly value: T;
}

/**
 * The public class over a handle. Keeping the handle private means that it can be neither forged
 * nor frozen.
 */
export class Entry<T> implements PriorityEntry<T> {
  readonly #store: Handle<T>;

  constructor(handle: Handle<T>) {
    this.#store = handle;
  }

  get value(): T {
    return this.#store.value;
  }

  /** Also keeps Vue from wrapping an entry in a proxy, which no queue would recognise. */
  get [Symbol.toStringTag](): string {
    return 'PriorityEntry';
  }

  /**
   * Gives an object for the caller to print, so that a value that holds its own entry shows as a
   * cycle. A debugger passes no options, and needs a string that is made with no side effect.
   */
  [INSPECT](_depth: unknown, options: unknown): object | string {
    if (options === undefined) return 'PriorityEntry {…}';
    const shown = #store in this ? { value: this.#store.value } : {};
    return Object.defineProperty(shown, Symbol.toStringTag, { value: 'PriorityEntry' });
  }

  /** Gives `undefined` for anything that is not an entry. */
  static handleOf<T>(entry: unknown): Handle<T> | undefined {
    if (typeof entry !== 'object' || entry === null || !(#store in entry)) return undefined;
    return entry.#store as Handle<unknown> as Handle<T>;
  }
}

export function refuseEntry(method: string, entry: unknown): never {
  throw new TypeError(
    `${method}() takes an entry that enqueueEntry() returned, but got ${show(entry)}.`,
  );
}
