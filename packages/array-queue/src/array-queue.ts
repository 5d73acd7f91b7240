import type { Queue } from '@lifofifo/contract';
import {
  BaseQueue,
  checkFunction,
  checkIterable,
  type Helpers,
  initialValues,
  isPlainArray,
  MAX_SLOTS,
  newOfSameClass,
  newSlots,
  PARKED,
  positionAt,
  type Slots,
  Watch,
  type WithHelpers,
} from '@lifofifo/contract/internal';
import { BlockIterator } from './block-iterator';
import { Chain } from './chain';

/** A queue on blocks of array slots: 8 bytes a value, and no copying as a long one grows. */
export class ArrayQueue<T> extends BaseQueue<T> implements Queue<T> {
  /*
   * A queue that fits one block uses it as a ring, which doubles up to MAX_SLOTS. A longer one is a
   * chain of blocks of that size: see Chain.
   *
   *   size = end - start
   *   0 ≤ start ≤ length of a block, as all three positions drop by that length after each lap
   *   end ≤ limit, and the positions between them have free slots in writing
   *   reading and writing are the first and last block's slots
   *
   * An iterator parks the queue until the next change: reading = PARKED and limit = end. No slot outside
   * start..end holds a value, so one that has left can be collected, and none of them is ever read.
   */
  #reading = newSlots<T>();
  #writing = this.#reading;
  #start = 0;
  #end = 0;
  #limit = this.#reading.length;
  /** Made on first use: a queue that stays small may never need it. */
  #madeChain: Chain<T> | undefined;
  #watch: Watch | undefined;

  /** Takes any iterable, front first. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) this.#load(initialValues(this, values, arguments.length));
  }

  /** A queue of the arguments, front first. */
  static of<T>(...values: T[]): ArrayQueue<T> {
    return new this(values);
  }

  get [Symbol.toStringTag](): string {
    return 'ArrayQueue';
  }

  get size(): number {
    return this.#end - this.#start;
  }

  enqueue(...values: T[]): this {
    // With one value, read before any call, the array does not escape and V8 never allocates it.
    if (values.length !== 1) return this.#addAll(values);
    // Here and in dequeue, the rare case leaves by its own return. Were it to rejoin the common
    // one, V8 would have to load and check every field again.
    if (this.#end === this.#limit) return this.#add(values[0]);
    const slots = this.#writing;
    slots[this.#end++ & (slots.length - 1)] = values[0];
    return this;
  }

  enqueueAll(values: Iterable<T>): this {
    checkIterable('enqueue', values);
    return this.#addAll(values === this ? new ArrayQueue(values) : values);
  }

  dequeue(): T | undefined {
    const slots = this.#reading;
    if (this.#start === this.#end || this.#start >= slots.length) return this.#take();
    const value = slots[this.#start];
    slots[this.#start++] = undefined;
    return value;
  }

  peek(): T | undefined {
    if (this.#start === this.#end) return undefined;
    return this.#start < this.#reading.length ? this.#reading[this.#start] : this.at(0);
  }

  at(index: number): T | undefined {
    const offset = positionAt(index, this.size);
    if (offset < 0) return undefined;
    const position = this.#start + offset;
    const slots = this.#chain().slotsAt(position);
    return slots[position & (slots.length - 1)];
  }

  includes(value: T): boolean {
    return this.#chain().someRun(this.#start, this.#end, (slots, from, to) =>
      (to - from < slots.length ? slots.slice(from, to) : slots).includes(value),
    );
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    const chain = this.#chain();
    this.#reading = PARKED;
    this.#limit = this.#end;
    this.#watch = Watch.renew(this.#watch);
    return new BlockIterator(chain, this.#start, this.#end, this.#watch);
  }

  // As in the base class, but a loop that sees one kind of iterator stays fast among many classes.
  override forEach(callback: (value: T) => void): this {
    checkFunction('forEach', callback);
    for (const value of this) callback(value);
    return this;
  }

  toArray(): T[] {
    return this.#copyInto(new Array<T>(this.size)) as T[];
  }

  clear(): this {
    if (this.size > 0) this.#watch?.expire();
    this.#settle(new Chain([newSlots()]), 0, 0);
    return this;
  }

  clone(): this {
    const copy = newOfSameClass(this);
    copy.#settle(this.#chain().clone(), this.#start, this.#end);
    return copy;
  }

  #load(values: Iterable<T>): void {
    if (isPlainArray(values)) {
      const { length } = values;
      this.#settle(Chain.of(values, length), 0, length);
    } else {
      this.#addAll(values);
    }
  }

  #addAll(values: Iterable<T>): this {
    for (const value of values) this.#add(value);
    return this;
  }

  #add(value: T): this {
    if (this.#end === this.#limit) {
      this.#resume();
      this.#limit = this.#reading === this.#writing ? this.#roomInRing() : this.#roomInChain(false);
    }
    this.#writing[this.#end++ & (this.#writing.length - 1)] = value;
    return this;
  }

  #take(): T | undefined {
    if (this.#start === this.#end) return undefined;
    this.#resume();
    const value = this.#reading[this.#start];
    this.#reading[this.#start++] = undefined;
    return value;
  }

  /** Comes before a change that has left the hot path. After it, start is a slot of reading. */
  #resume(): void {
    if (this.#watch !== undefined) this.#unpark(this.#watch);
    if (this.#start === this.#reading.length) this.#finishLap(this.#start);
  }

  #unpark(watch: Watch): void {
    watch.expire();
    this.#watch = undefined;
    this.#reading = this.#madeChain!.slotsAt(0);
  }

  #finishLap(length: number): void {
    this.#start = 0;
    this.#end -= length;
    this.#limit -= length;
    if (this.#reading !== this.#writing) this.#reading = this.#madeChain!.drop();
    // Only once a lap, and only by half, so that a queue that fills and drains keeps its ring.
    else if (this.#end + 1 < length >> 3) this.#resize(length / 2);
  }

  /** Makes room for a value, and returns the new limit: a lap on from the front. */
  #roomInRing(): number {
    const { length } = this.#writing;
    // It grows at seven eighths: with little room, every few values would leave the hot path.
    const roomy = this.#end < length || this.#end - this.#start < length - (length >> 3);
    return roomy ? this.#start + length : this.#outgrow(length);
  }

  #outgrow(length: number): number {
    if (length === MAX_SLOTS) return this.#roomInChain(true);
    this.#resize(length * 2);
    return length * 2;
  }

  /** Makes room for a value, and returns the new limit: the end of the last block. */
  #roomInChain(wasRing: boolean): number {
    const slot = this.#end % MAX_SLOTS;
    if (wasRing || slot === 0) this.#writing = this.#chain().extend(slot);
    return this.#end - slot + MAX_SLOTS;
  }

  /** Moves the values to the start of a new ring. */
  #resize(length: number): void {
    this.#settle(new Chain([this.#copyInto(newSlots(length))]), 0, this.#end - this.#start);
  }

  #settle(chain: Chain<T>, start: number, end: number): void {
    this.#madeChain = chain;
    this.#reading = chain.slotsAt(0);
    this.#writing = chain.slotsAt(end);
    this.#start = start;
    this.#end = this.#limit = end;
  }

  #copyInto(target: Slots<T>): Slots<T> {
    let copied = 0;
    this.#chain().someRun(this.#start, this.#end, (slots, from, to) => {
      let next = copied;
      while (from < to) target[next++] = slots[from++];
      copied = next;
    });
    return target;
  }

  #chain(): Chain<T> {
    return (this.#madeChain ??= new Chain([this.#reading]));
  }
}
