import { newArray, NOTHING, positionAt, sameValueZero, toInteger, Watch } from '@lifofifo/common';
import { Link, skip } from './link';
import { LinkIterator } from './link-iterator';

/**
 * How many removed links any list may keep for reuse. With them, a list whose size only fluctuates
 * allocates nothing. Four keep a list of two values under 400 bytes, and more make a short list no
 * faster.
 */
const MIN_SPARES = 4;

/**
 * Only a list this long keeps more spares. For a shorter one, collecting young links costs less
 * than reusing them.
 */
const LONG = 4096;

/**
 *   head        tail
 *   [a] → [b] → [c] → undefined
 *
 * The head is the front, so this is both a queue's store and a stack's.
 *
 * There are `size` links from head to tail, and both are undefined exactly when the size is 0. `spare`
 * starts a free list of `spareCount` links, none of which holds a value.
 */
export class SinglyStore<T> {
  private head: Link<T> | undefined = undefined;
  private tail: Link<T> | undefined = undefined;
  size = 0;
  private spare: Link<T> | undefined = undefined;
  private spareCount = 0;
  private watch: Watch | undefined = undefined;

  peek(): T | undefined {
    return this.head?.value;
  }

  pushBack(value: T): void {
    // Here and in pushFront, the reuse of a spare is written inline: a call would use up V8's budget
    // for inlining.
    this.watch?.expire();
    let link = this.spare;
    if (link === undefined) {
      link = new Link(value, undefined);
    } else {
      this.spare = link.next;
      this.spareCount--;
      link.value = value;
      link.next = undefined;
    }
    if (this.size++ === 0) this.head = link;
    else this.tail!.next = link;
    this.tail = link;
  }

  pushFront(value: T): void {
    this.watch?.expire();
    let link = this.spare;
    if (link === undefined) {
      link = new Link(value, this.head);
    } else {
      this.spare = link.next;
      this.spareCount--;
      link.value = value;
      link.next = this.head;
    }
    if (this.size++ === 0) this.tail = link;
    this.head = link;
  }

  popFront(): T | undefined {
    const link = this.head;
    if (link === undefined) return NOTHING[0];
    this.watch?.expire();
    const { value } = link;
    this.head = link.next;
    if (--this.size === 0) this.tail = undefined;
    if (this.spareCount < MIN_SPARES || this.trimSpares()) {
      link.value = undefined as T;
      link.next = this.spare;
      this.spare = link;
      this.spareCount++;
    } else {
      // A dead link in the old generation would keep every later one alive through minor collections.
      link.next = undefined;
    }
    return value;
  }

  pushBackAll(values: Iterable<T>): void {
    for (const value of values) this.pushBack(value);
  }

  pushFrontAll(values: Iterable<T>): void {
    for (const value of values) this.pushFront(value);
  }

  load(values: Iterable<T>): void {
    this.pushBackAll(values);
  }

  reverse(count: number): void {
    if (count < 2) return;
    this.watch?.expire();
    const first = this.head!;
    let reversed = first;
    let rest = first.next;
    for (let left = count - 1; left > 0; left--) {
      const link = rest!;
      rest = link.next;
      link.next = reversed;
      reversed = link;
    }
    this.head = reversed;
    first.next = rest;
    if (rest === undefined) this.tail = first;
  }

  rotate(count: number): void {
    if (count === 0) return;
    this.watch?.expire();
    const last = skip(this.head!, count - 1);
    this.tail!.next = this.head;
    this.head = last.next;
    this.tail = last;
    last.next = undefined;
  }

  at(index: number): T | undefined {
    const position = positionAt(toInteger(index), this.size);
    if (position < 0) return undefined;
    return (position === this.size - 1 ? this.tail! : skip(this.head!, position)).value;
  }

  includes(value: T): boolean {
    for (let link = this.head; link; link = link.next) {
      if (sameValueZero(link.value, value)) return true;
    }
    return false;
  }

  values(): IterableIterator<T> {
    return new LinkIterator(this.head, (this.watch = Watch.renew(this.watch)));
  }

  toArray(): T[] {
    const array = newArray<T>(this.size);
    for (let i = 0, link = this.head; link; link = link.next) array[i++] = link.value;
    return array;
  }

  clear(): void {
    if (this.size > 0) this.watch?.expire();
    this.head = this.tail = this.spare = undefined;
    this.size = this.spareCount = 0;
  }

  copy(other: this): void {
    this.clear();
    for (let link = other.head; link; link = link.next) this.pushBack(link.value);
  }

  /**
   * Drops the spares once the list has halved, and returns whether to keep one more. A long list
   * may keep one for each 16 values, which saves the garbage collector from copying new links
   * twice.
   */
  private trimSpares(): boolean {
    const allowance = this.size < LONG ? 0 : this.size >> 4;
    if (this.spareCount > MIN_SPARES + 2 * allowance) {
      this.spare = undefined;
      this.spareCount = 0;
    }
    return this.spareCount < allowance;
  }
}
