import type { Stack } from '@lifofifo/contract';
import {
  BaseStack,
  checkFunction,
  checkIterable,
  type Helpers,
  initialValues,
  isPlainArray,
  MAX_SLOTS,
  MIN_SLOTS,
  newOfSameClass,
  newSlots,
  PARKED,
  positionAt,
  rotation,
  type Slots,
  Watch,
  type WithHelpers,
} from '@lifofifo/contract/internal';
import { BlockIterator } from './block-iterator';
import { blockOf, blocksOf, reverseRange, runs, SMALL_BLOCKS } from './blocks';

/**
 * A stack that has given back this many small blocks is one that fills and drains again and again.
 * From then on it keeps them, which makes that work about a fifth faster for at most 8 KB.
 */
const SMALL_FREES = 32;

/** A stack on blocks of array slots: 8 bytes a value, and no copying as it grows. */
export class ArrayStack<T> extends BaseStack<T> implements Stack<T> {
  /*
   *   full       full       current        spare
   *   [ a b ]    [ c d ]    [ e f g . ]    [ . . . . . . . . ]
   *   └──── base ──────┘      └count┘
   *
   *   size = base + count
   *   slots = blocks[blockOf(base)], or PARKED with count = 0
   *   0 ≤ count ≤ slots.length
   *
   * The block that emptied last stays as a spare, so that a size that hovers at an edge allocates
   * nothing. No slot above the top holds a value, so one that has left can be collected, and none
   * of them is ever read.
   */
  #slots = newSlots<T>();
  #base = 0;
  #count = 0;
  /** Made on first use: a stack that stays in its first block may never need it. */
  #blockList: Slots<T>[] | undefined;
  #smallFrees = 0;
  #watch: Watch | undefined;

  /** Takes any iterable, **top first**: `new ArrayStack([1, 2, 3]).pop()` is 1. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) this.#load(initialValues(this, values, arguments.length));
  }

  /** A stack of the arguments, **top first**. */
  static of<T>(...values: T[]): ArrayStack<T> {
    return new this(values);
  }

  get [Symbol.toStringTag](): string {
    return 'ArrayStack';
  }

  get size(): number {
    return this.#base + this.#count;
  }

  push(...values: T[]): this {
    // With one value, read before any call, the array does not escape and V8 never allocates it.
    if (values.length !== 1) return this.#addAll(values);
    const slots = this.#slots;
    if (this.#count === slots.length) return this.#add(values[0]);
    slots[this.#count++] = values[0];
    return this;
  }

  pushAll(values: Iterable<T>): this {
    checkIterable('push', values);
    return this.#addAll(values === this ? new ArrayStack(values) : values);
  }

  pop(): T | undefined {
    // The rare case leaves by its own return, so that V8 need not load the fields again.
    const slot = this.#count - 1;
    if (slot < 0) return this.#take();
    const slots = this.#slots;
    const value = slots[slot];
    slots[slot] = undefined;
    this.#count = slot;
    return value;
  }

  swap(): this {
    return this.#reverse(Math.max(this.size - 2, 0), this.size);
  }

  reverse(): this {
    return this.#reverse(0, this.size);
  }

  rotateRight(n: number): this {
    const { size } = this;
    const count = rotation('rotateRight', n, size);
    // Three reversals rotate in place.
    return count ? this.#reverse(0, size).#reverse(0, count).#reverse(count, size) : this;
  }

  peek(): T | undefined {
    return this.#count > 0 ? this.#slots[this.#count - 1] : this.at(0);
  }

  at(index: number): T | undefined {
    const depth = positionAt(index, this.size);
    if (depth < 0) return undefined;
    const position = this.size - 1 - depth;
    const slots = this.#blocks()[blockOf(position)];
    return slots[position & (slots.length - 1)];
  }

  includes(value: T): boolean {
    return runs(this.#blocks(), this.size).some((run) => run.includes(value));
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    const blocks = this.#blocks();
    this.#park(this.#base + this.#count);
    return new BlockIterator(blocks, this.#base, (this.#watch = Watch.renew(this.#watch)));
  }

  // As in the base class, but a loop that sees one kind of iterator stays fast among many classes.
  override forEach(callback: (value: T) => void): this {
    checkFunction('forEach', callback);
    for (const value of this) callback(value);
    return this;
  }

  toArray(): T[] {
    let next = this.size;
    const array = new Array<T>(next);
    for (const run of runs(this.#blocks(), next)) {
      for (let slot = 0; slot < run.length; slot++) array[--next] = run[slot] as T;
    }
    return array;
  }

  clear(): this {
    if (this.size > 0) this.#watch?.expire();
    this.#blockList = [newSlots()];
    this.#park(0);
    return this;
  }

  clone(): this {
    const copy = newOfSameClass(this);
    copy.#blockList = this.#blocks().map((slots) => slots.slice());
    copy.#park(this.#base + this.#count);
    return copy;
  }

  #load(values: Iterable<T>): void {
    if (isPlainArray(values) && values.length > MIN_SLOTS) {
      this.#park(values.length);
      this.#blockList = blocksOf(values);
    } else {
      this.#addAll(values).#reverse(0, this.#base + this.#count);
    }
  }

  #addAll(values: Iterable<T>): this {
    for (const value of values) this.#add(value);
    return this;
  }

  #add(value: T): this {
    if (this.#count === this.#slots.length) this.#enter(0);
    this.#slots[this.#count++] = value;
    return this;
  }

  #take(): T | undefined {
    // Not this.pop: an override would run twice.
    return this.#enter(-1) ? (ArrayStack.prototype.pop.call(this) as T) : undefined;
  }

  /** Makes current the block for the next push (offset 0) or pop (-1). False if there is none. */
  #enter(offset: 0 | -1): boolean {
    const size = this.#base + this.#count;
    const position = size + offset;
    if (position < 0) return false;
    this.#watch?.expire();
    const blocks = this.#blocks();
    const block = blockOf(position);
    if (block === blocks.length) blocks.push(newSlots(Math.min(position, MAX_SLOTS)));
    if (block + 2 < blocks.length) this.#freeLastBlock(blocks);
    this.#slots = blocks[block];
    this.#base = position - (position & (this.#slots.length - 1));
    this.#count = size - this.#base;
    return true;
  }

  #freeLastBlock(blocks: Slots<T>[]): void {
    if (blocks.length <= SMALL_BLOCKS) {
      if (this.#smallFrees === SMALL_FREES) return;
      this.#smallFrees++;
    }
    // Unlike an optimised pop(), this also shrinks the list's own storage.
    blocks.length--;
  }

  /** Sends the next push or pop through #enter. */
  #park(size: number): void {
    this.#slots = PARKED;
    this.#base = size;
    this.#count = 0;
  }

  #blocks(): Slots<T>[] {
    return (this.#blockList ??= [this.#slots]);
  }

  #reverse(low: number, high: number): this {
    if (high - low > 1) this.#watch?.expire();
    reverseRange(this.#blocks(), low, high);
    return this;
  }
}
