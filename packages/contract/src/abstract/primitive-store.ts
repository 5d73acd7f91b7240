import { sameValueZero, Watch } from '@lifofifo/common';
import { FailFastIterator } from './fail-fast-iterator';
import type { Primitives } from './primitives';

/**
 * The store of the abstract classes. It keeps no values: it calls a subclass's primitives, keeps to
 * their preconditions, and tells iterators of each change. A call that is refused is not a change.
 */
export class PrimitiveStore<T, P extends Primitives<T> = Primitives<T>> {
  readonly primitives: P;
  /** How often a deque's `set` has been called, which is not a change for iterators. */
  writes = 0;
  /** How many edits have been undone. That is no change either, but may have replaced a scan's nodes. */
  rollbacks = 0;
  private lastWatch: Watch | undefined = undefined;

  constructor(primitives: P) {
    this.primitives = primitives;
  }

  /** Expires at the next change. */
  watch(): Watch {
    return (this.lastWatch = Watch.renew(this.lastWatch));
  }

  noteChange(): void {
    this.lastWatch?.expire();
  }

  /**
   * Whether the collection has changed since `watch` was made at `size`. If so, the watch has expired.
   * A subclass's own method, such as a faster `clear`, shows only in the size.
   */
  hasChanged(watch: Watch, size: number): boolean {
    if (this.primitives.size !== size) watch.expire();
    return watch.expired;
  }

  add(value: T): void {
    this.primitives.insert(value);
    this.noteChange();
  }

  /** Given the collection itself, it adds one copy. */
  addAll(values: Iterable<T>): void {
    const source = (values as object) === this.primitives ? this.slice(0) : values;
    for (const value of source) this.add(value);
  }

  take(): T | undefined {
    if (this.primitives.size === 0) return undefined;
    const value = this.primitives.extract();
    this.noteChange();
    return value;
  }

  indexOf(value: T): number {
    let index = 0;
    for (const held of this.range(0)) {
      if (sameValueZero(held, value)) return index;
      index++;
    }
    return -1;
  }

  values(): IterableIterator<T> {
    return new FailFastIterator(this, (skipped) => this.range(skipped));
  }

  reversed(): IterableIterator<T> {
    return new FailFastIterator(this, (skipped) => {
      const read = this.reader();
      let index = this.primitives.size - skipped;
      return { next: () => ({ value: read(--index), done: false }) };
    });
  }

  /**
   * A function that reads by index until the next change. Where `read` is slow it uses a copy, for as
   * long as `set` leaves that copy true.
   */
  reader(): (index: number) => T {
    const { primitives, writes } = this;
    const copy = primitives.scan && this.slice(0);
    return (index) => (copy && this.writes === writes ? copy[index] : primitives.read(index));
  }

  slice(start: number, end?: number): T[] {
    return Array.from(this.range(start, end));
  }

  /** The values from `start` to `end - 1`, by `scan()` if there is one, and otherwise by `read()`. */
  *range(start: number, end = this.primitives.size): Generator<T, void> {
    const { primitives } = this;
    if (primitives.scan === undefined) {
      for (let index = start; index < end; index++) yield primitives.read(index);
    } else if (start < end) {
      let index = 0;
      for (const value of { [Symbol.iterator]: () => primitives.scan!() }) {
        if (index >= start) yield value;
        if (++index === end) return;
      }
      throw new TypeError(
        `scan() ended after ${index} values, but the size is ${primitives.size}.`,
      );
    }
  }
}
