import { BaseIterator } from '../base-iterator';
import type { Blocked } from './segments';
import { PARKED, type Slots } from './slots';
import { UNWATCHED, type Watch } from '../watch';

/** Reads a range of positions. Only the step from one segment to the next looks at the storage. */
abstract class SegmentIterator<T> extends BaseIterator<T> {
  protected storage: Blocked<T> | undefined;
  protected watch: Watch;
  /** The positions that no segment has covered yet. */
  protected start: number;
  protected end: number;
  /** What is left of the current segment: slots `from` to `to - 1`. */
  protected slots: Slots<T> = PARKED;
  protected from = 0;
  protected to = 0;

  constructor(storage: Blocked<T>, start: number, end: number, watch: Watch) {
    super();
    this.storage = storage;
    this.watch = watch;
    this.start = start;
    this.end = end;
  }

  /**
   * A finished iterator keeps no value alive, and a test's deep equality finds any two of them
   * equal.
   */
  protected finish(): false {
    this.storage = undefined;
    this.watch = UNWATCHED;
    this.slots = PARKED;
    this.start = this.end = this.from = this.to = 0;
    return false;
  }
}

/** Reads the lowest position first. */
export class RisingIterator<T> extends SegmentIterator<T> {
  next(): IteratorResult<T> {
    this.watch.check();
    const done = this.from === this.to && !this.nextSegment();
    return { value: done ? undefined : this.slots[this.from++], done } as IteratorResult<T>;
  }

  private nextSegment(): boolean {
    const { start, end } = this;
    if (start === end) return this.finish();
    this.slots = this.storage!.slotsAt(start);
    this.from = start & (this.slots.length - 1);
    this.to = Math.min(this.from + end - start, this.slots.length);
    this.start += this.to - this.from;
    return true;
  }
}

/** Reads the highest position first. */
export class FallingIterator<T> extends SegmentIterator<T> {
  next(): IteratorResult<T> {
    this.watch.check();
    const done = this.from === this.to && !this.nextSegment();
    return { value: done ? undefined : this.slots[--this.to], done } as IteratorResult<T>;
  }

  private nextSegment(): boolean {
    const { start, end } = this;
    if (start === end) return this.finish();
    this.slots = this.storage!.slotsAt(end - 1);
    this.to = ((end - 1) & (this.slots.length - 1)) + 1;
    this.from = Math.max(this.to - (end - start), 0);
    this.end -= this.to - this.from;
    return true;
  }
}
