import type { Collection } from '@lifofifo/contract';
import {
  BaseCollection,
  Drain,
  type Helpers,
  initialValues,
  newOfSameClass,
  positionAt,
  rotation,
  sameValueZero,
  Watch,
  type WithHelpers,
} from '@lifofifo/contract/internal';
import { checkAppendAll } from './check-append-all';
import { Link, skip } from './link';
import { LinkIterator } from './link-iterator';

/**
 * How many removed links any list may keep for reuse. With them, a list whose size only wavers
 * allocates nothing. Four keep a list of two values under 400 bytes.
 */
const MIN_SPARES = 4;

/** The links of a shorter list die young, which costs less than reusing more of them. */
const LONG = 4096;

/** A list with two fields a node. It is read, and built, head first. */
export class SinglyLinkedList<T> extends BaseCollection<T> implements Collection<T> {
  /*
   *   head        tail
   *   [a] → [b] → [c] → undefined
   *
   * size links lead from head to tail. Both are undefined exactly when size = 0. spareCount links
   * lead from spare, and none of them holds a value.
   */
  #head: Link<T> | undefined;
  #tail: Link<T> | undefined;
  #size = 0;
  #spare: Link<T> | undefined;
  #spareCount = 0;
  #watch: Watch | undefined;

  /** Takes any iterable, head first. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) {
      this.#appendAll(initialValues(this, values, arguments.length));
    }
  }

  /** A list of the arguments, head first. */
  static of<T>(...values: T[]): SinglyLinkedList<T> {
    return new this(values);
  }

  get [Symbol.toStringTag](): string {
    return 'SinglyLinkedList';
  }

  get size(): number {
    return this.#size;
  }

  /** The first value; `undefined` when empty. Cost: O(1). */
  get head(): T | undefined {
    return this.#head?.value;
  }

  /** The last value; `undefined` when empty. Cost: O(1). */
  get tail(): T | undefined {
    return this.#tail?.value;
  }

  peek(): T | undefined {
    return this.#head?.value;
  }

  /** Adds a value after the tail. Cost: O(1). */
  append(value: T): this {
    // Here and in prepend, reuse is spelt out: a call would use up V8's budget for inlining.
    this.#watch?.expire();
    let link = this.#spare;
    if (link === undefined) {
      link = new Link(value, undefined);
    } else {
      this.#spare = link.next;
      this.#spareCount--;
      link.value = value;
      link.next = undefined;
    }
    if (this.#size++ === 0) this.#head = link;
    else this.#tail!.next = link;
    this.#tail = link;
    return this;
  }

  /**
   * Appends each value of an iterable of any length. Given the list itself, it adds one copy.
   *
   * Throws a `TypeError` if `values` is not iterable. If the iterable throws, the values it gave
   * before stay in.
   *
   * Cost: O(1) a value.
   */
  appendAll(values: Iterable<T>): this {
    checkAppendAll(values);
    return this.#appendAll(values === this ? new SinglyLinkedList(values) : values);
  }

  /** Adds a value before the head. Cost: O(1). */
  prepend(value: T): this {
    this.#watch?.expire();
    let link = this.#spare;
    if (link === undefined) {
      link = new Link(value, this.#head);
    } else {
      this.#spare = link.next;
      this.#spareCount--;
      link.value = value;
      link.next = this.#head;
    }
    if (this.#size++ === 0) this.#tail = link;
    this.#head = link;
    return this;
  }

  /** Removes and returns the first value; `undefined` when empty. Cost: O(1). */
  removeHead(): T | undefined {
    const link = this.#head;
    if (link === undefined) return undefined;
    this.#watch?.expire();
    const { value } = link;
    this.#head = link.next;
    if (--this.#size === 0) this.#tail = undefined;
    if (this.#spareCount < MIN_SPARES || this.#reviewSpares()) {
      link.value = undefined as T;
      link.next = this.#spare;
      this.#spare = link;
      this.#spareCount++;
    } else {
      // A dead link in the old generation would keep every later one alive through minor collections.
      link.next = undefined;
    }
    return value;
  }

  /** Reverses the list in place. Cost: O(n). */
  reverse(): this {
    if (this.#size < 2) return this;
    this.#watch?.expire();
    let rest = (this.#tail = this.#head);
    let reversed: Link<T> | undefined;
    while (rest) {
      const link = rest;
      rest = link.next;
      link.next = reversed;
      reversed = link;
    }
    this.#head = reversed;
    return this;
  }

  /**
   * Moves the first `n` values to the end. `n` wraps around the size; a negative one turns the
   * other way.
   *
   * Throws a `RangeError` if `n` is not an integer.
   *
   * Cost: O(1) for each value that goes to the end.
   */
  rotate(n: number): this {
    const count = rotation('rotate', n, this.#size);
    if (count === 0) return this;
    this.#watch?.expire();
    const last = skip(this.#head!, count - 1);
    this.#tail!.next = this.#head;
    this.#head = last.next;
    this.#tail = last;
    last.next = undefined;
    return this;
  }

  at(index: number): T | undefined {
    const position = positionAt(index, this.#size);
    if (position < 0) return undefined;
    return (position === this.#size - 1 ? this.#tail! : skip(this.#head!, position)).value;
  }

  includes(value: T): boolean {
    for (let link = this.#head; link; link = link.next) {
      if (sameValueZero(link.value, value)) return true;
    }
    return false;
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    return new LinkIterator(this.#head, (this.#watch = Watch.renew(this.#watch)));
  }

  drain<I = Helpers<T>>(): WithHelpers<T, I>;
  drain(): IterableIterator<T>;
  drain(): IterableIterator<T> {
    return new Drain(this, () => this.removeHead());
  }

  toArray(): T[] {
    const array = new Array<T>(this.#size);
    for (let i = 0, link = this.#head; link; link = link.next) array[i++] = link.value;
    return array;
  }

  clear(): this {
    if (this.#size > 0) this.#watch?.expire();
    this.#head = this.#tail = this.#spare = undefined;
    this.#size = this.#spareCount = 0;
    return this;
  }

  clone(): this {
    const copy = newOfSameClass(this).clear();
    for (let link = this.#head; link; link = link.next) {
      SinglyLinkedList.prototype.append.call(copy, link.value);
    }
    return copy;
  }

  /**
   * Whether to keep one more spare. A long list may have one for each 16 values, which saves them
   * from going through the garbage collector twice. Once the list has halved, they all go.
   */
  #reviewSpares(): boolean {
    const allowance = this.#size < LONG ? 0 : this.#size >> 4;
    if (this.#spareCount > MIN_SPARES + 2 * allowance) {
      this.#spare = undefined;
      this.#spareCount = 0;
    }
    return this.#spareCount < allowance;
  }

  #appendAll(values: Iterable<T>): this {
    // Not this.append: in the constructor, an override would run before its class's fields exist.
    for (const value of values) SinglyLinkedList.prototype.append.call(this, value);
    return this;
  }
}
