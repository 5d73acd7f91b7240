import { INSPECT, show } from '@lifofifo/contract/internal';
import type { Marker } from './markers';

/** A handle on one queued value, by which to cancel or move it. */
export interface PriorityEntry<T> {
  /** The value that was enqueued. It can still be read once the entry has left. */
  readonly value: T;
}

/** The face of a marker, which can then be neither forged nor frozen. */
export class Entry<T> implements PriorityEntry<T> {
  readonly #store: Marker<T>;

  constructor(marker: Marker<T>) {
    this.#store = marker;
  }

  get value(): T {
    return this.#store.value;
  }

  /** Also keeps Vue from wrapping an entry in a proxy, which no queue would recognise. */
  get [Symbol.toStringTag](): string {
    return 'PriorityEntry';
  }

  /** Gives an object for the caller to print, so that a value that holds its own entry shows as a cycle. */
  [INSPECT](): object {
    const shown = #store in this ? { value: this.#store.value } : {};
    return Object.defineProperty(shown, Symbol.toStringTag, { value: 'PriorityEntry' });
  }

  /** Nothing for what is no entry. */
  static markerOf<T>(entry: unknown): Marker<T> | undefined {
    if (typeof entry !== 'object' || entry === null || !(#store in entry)) return undefined;
    return entry.#store as Marker<unknown> as Marker<T>;
  }
}

export function refuseEntry(method: string, entry: unknown): never {
  throw new TypeError(
    `${method}() takes an entry that enqueueEntry() returned, but got ${show(entry)}.`,
  );
}
