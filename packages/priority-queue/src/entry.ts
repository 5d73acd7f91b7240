import { show } from '@lifofifo/contract/internal';

/** A handle on one queued value, by which to cancel or move it. */
export interface PriorityEntry<T> {
  readonly value: T;
}

/**
 * Follows a row through a heap. It is in a heap exactly when that heap has it at `index`, so it needs
 * no link to the heap, and once it has left it keeps only its value alive.
 */
export class Marker<T> {
  readonly value: T;
  index = 0;

  constructor(value: T) {
    this.value = value;
  }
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
