import type { Stack } from '@lifofifo/contract';
import {
  BaseStack,
  checkIterable,
  hasInitialValues,
  newOfSameClass,
  positionAt,
  rotation,
  Watch,
} from '@lifofifo/contract/internal';
import { BlockIterator } from './block-iterator';
import { blockOf, MAX_SLOTS, MIN_SLOTS, reverseRange, type Slots } from './blocks';

/** A stack on blocks of array slots: 8 bytes a value, and no copying as it grows. */
export class ArrayStack<T> extends BaseStack<T> implements Stack<T> {
  /*
   *   full       full       current               spare
   *   [ a b ]    [ c d ]    [ e f g . ]           [ . . . . . . . . ]
   *   └─── base ───────┘      └count┘
   *
   *   size = base + count
   *   slots = blocks[blockOf(base)]
   *   0 ≤ count ≤ slots.length
   *
   * At most one spare block lies above the current one, so that a size that hovers at an edge
   * allocates nothing. Every slot above the top is unset or undefined, so a value that has left can
   * be collected; such a slot is never read, as an unset one would show Array.prototype.
   */
  #slots: Slots<T> = new Array<T>(MIN_SLOTS);
  #blocks = [this.#slots];
  #base = 0;
  #count = 0;
  #watch: Watch | undefined;

  /** Takes any iterable, **top first**: `new ArrayStack([1, 2, 3]).pop()` is 1. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (hasInitialValues(this, values, arguments.length)) {
      this.#addAll(values);
      this.#reverse(0, this.#base + this.#count);
    }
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
    // With one value the array does not escape, and V8 never allocates it.
    if (values.length === 1) this.#add(values[0]);
    else this.#addAll(values);
    return this;
  }

  pushAll(values: Iterable<T>): this {
    checkIterable('push', values);
    this.#addAll(values === this ? new ArrayStack(values) : values);
    return this;
  }

  pop(): T | undefined {
    if (this.#count === 0) {
      if (this.#base === 0) return undefined;
      this.#stepDown();
    }
    this.#changed();
    const slots = this.#slots;
    const slot = --this.#count;
    const value = slots[slot];
    slots[slot] = undefined;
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
    const slots = this.#blocks[blockOf(position)];
    return slots[position & (slots.length - 1)];
  }

  includes(value: T): boolean {
    return this.#runs().some((run) => run.includes(value));
  }

  values(): IterableIterator<T> {
    const watch = (this.#watch ??= new Watch());
    return new BlockIterator(this.#blocks, blockOf(this.#base), this.#count, watch);
  }

  toArray(): T[] {
    let next = this.size;
    const array = new Array<T>(next);
    for (const run of this.#runs()) {
      for (let slot = 0; slot < run.length; slot++) array[--next] = run[slot] as T;
    }
    return array;
  }

  clear(): this {
    if (this.size > 0) this.#changed();
    this.#blocks = [(this.#slots = new Array<T>(MIN_SLOTS))];
    this.#base = this.#count = 0;
    return this;
  }

  clone(): this {
    const copy = newOfSameClass(this);
    copy.#blocks = this.#blocks.map((slots) => slots.slice());
    copy.#slots = copy.#blocks[blockOf(this.#base)];
    copy.#base = this.#base;
    copy.#count = this.#count;
    return copy;
  }

  #add(value: T): void {
    this.#changed();
    if (this.#count === this.#slots.length) this.#stepUp();
    this.#slots[this.#count++] = value;
  }

  #addAll(values: Iterable<T>): void {
    for (const value of values) this.#add(value);
  }

  #stepUp(): void {
    const blocks = this.#blocks;
    const next = blockOf((this.#base += this.#count));
    if (next === blocks.length) blocks.push(new Array<T>(Math.min(this.#base, MAX_SLOTS)));
    this.#slots = blocks[next];
    this.#count = 0;
  }

  #stepDown(): void {
    const blocks = this.#blocks;
    const emptied = blockOf(this.#base);
    if (emptied + 1 < blocks.length) blocks.pop();
    this.#slots = blocks[emptied - 1];
    this.#base -= this.#count = this.#slots.length;
  }

  /** The values as arrays with no unused slot, bottom first. */
  #runs(): Slots<T>[] {
    const runs = this.#blocks.slice(0, blockOf(this.#base));
    runs.push(this.#slots.slice(0, this.#count));
    return runs;
  }

  #reverse(low: number, high: number): this {
    if (high - low > 1) this.#changed();
    reverseRange(this.#blocks, low, high);
    return this;
  }

  #changed(): void {
    if (this.#watch !== undefined) this.#watch = this.#watch.expire();
  }
}
