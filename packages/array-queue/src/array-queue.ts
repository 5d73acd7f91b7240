import type { Queue } from '@lifofifo/contract';
import {
  BaseQueue,
  checkIterable,
  type Helpers,
  initialValues,
  MAX_SLOTS,
  newOfSameClass,
  newSlots,
  PARKED,
  positionAt,
  type Slots,
  Watch,
  type WithHelpers,
} from '@lifofifo/contract/internal';
import { Block, someRun } from './block';
import { BlockIterator } from './block-iterator';

/** A queue on blocks of array slots: 8 bytes a value, and no allocation at a steady size. */
export class ArrayQueue<T> extends BaseQueue<T> implements Queue<T> {
  /*
   * A queue that fits one block uses it as a ring, which doubles up to MAX_SLOTS. A longer one is a
   * chain of blocks of that size, oldest first.
   *
   *   head = tail                    head                         tail
   *   [ d e . . . a b c ]            [ . . a b ] → [ c d e f ] → [ g h . . ]
   *               ↑ start                  ↑ start
   *
   *   0 ≤ start ≤ length of a block
   *   end = start + size ≤ limit
   *
   * All three count from the head's first slot and drop by a block's length after each lap, so they
   * never grow with use. Position p is in slot `p & (length - 1)` of its block. A chain's tail is
   * never empty. No slot outside start..end holds a value, so one that has left can be collected,
   * and none of them is ever read.
   */
  /** The head's slots, or PARKED. */
  #reading = newSlots<T>();
  /** The tail's slots. */
  #writing = this.#reading;
  #head = new Block(this.#reading);
  #tail = this.#head;
  #start = 0;
  #end = 0;
  /** There is room up to here. There may be more, which #makeRoom finds. */
  #limit = this.#writing.length;
  /** The block that emptied last, so that a long queue of steady size allocates nothing. */
  #spare: Block<T> | undefined;
  /** The block that `at` last walked to, so that a loop over indexes takes linear time. */
  #bookmark: { block: Block<T>; first: number } | undefined;
  #watch: Watch | undefined;

  /** Takes any iterable, front first. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) {
      this.#addAll(initialValues(this, values, arguments.length));
    }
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
    const { slots } = this.#blockOf(position);
    return slots[position & (slots.length - 1)];
  }

  includes(value: T): boolean {
    return someRun(this.#head, this.#start, this.#end, (slots, from, to) =>
      (to - from < slots.length ? slots.slice(from, to) : slots).includes(value),
    );
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    // Sends the next dequeue or enqueue through #advance.
    this.#reading = PARKED;
    this.#limit = this.#end;
    return new BlockIterator(
      this.#head,
      this.#start,
      this.#end,
      (this.#watch = Watch.renew(this.#watch)),
    );
  }

  toArray(): T[] {
    return this.#copyInto(new Array<T>(this.size)) as T[];
  }

  clear(): this {
    if (this.size > 0) this.#watch?.expire();
    this.#reset(newSlots(), 0);
    return this;
  }

  clone(): this {
    const copy = newOfSameClass(this);
    let block = this.#head;
    copy.#reset(block.slots.slice(), this.#end);
    copy.#start = this.#start;
    while (block !== this.#tail) {
      block = block.next;
      copy.#tail = copy.#tail.next = new Block(block.slots.slice());
    }
    return copy;
  }

  #addAll(values: Iterable<T>): this {
    for (const value of values) this.#add(value);
    return this;
  }

  #add(value: T): this {
    if (this.#end === this.#limit) this.#makeRoom();
    this.#writing[this.#end++ & (this.#writing.length - 1)] = value;
    return this;
  }

  #take(): T | undefined {
    if (this.#start === this.#end) return undefined;
    this.#advance();
    const value = this.#reading[this.#start];
    this.#reading[this.#start++] = undefined;
    return value;
  }

  #blockOf(position: number): Block<T> {
    if (position < MAX_SLOTS) return this.#head;
    if (position === this.#end - 1) return this.#tail;
    let mark = this.#bookmark;
    if (!mark || mark.first > position) mark = this.#bookmark = { block: this.#head, first: 0 };
    for (; position - mark.first >= MAX_SLOTS; mark.first += MAX_SLOTS) {
      mark.block = mark.block.next;
    }
    return mark.block;
  }

  /** Raises the limit, growing the storage if need be. */
  #makeRoom(): void {
    this.#advance();
    const { slots } = this.#tail;
    const end = this.#end;
    const slot = end & (slots.length - 1);
    // A ring grows once it is nearly full: with little room, every few values would come here.
    const crowded = end >= slots.length && end - this.#start >= slots.length * 0.875;
    if (this.#head === this.#tail ? crowded : slot === 0) this.#grow(slots, slot);
    this.#writing = this.#tail.slots;
    const first = this.#head === this.#tail ? this.#start : end - slot;
    this.#limit = first + this.#writing.length;
  }

  #grow(slots: Slots<T>, wrapped: number): void {
    if (slots.length < MAX_SLOTS) return this.#resize(slots.length * 2);
    const block = this.#spare ?? new Block(newSlots<T>(MAX_SLOTS));
    this.#spare = this.#bookmark = undefined;
    // When a ring becomes a chain, the values that had wrapped around move to the new block.
    for (let slot = 0; slot < wrapped; slots[slot++] = undefined) block.slots[slot] = slots[slot];
    this.#tail = this.#tail.next = block;
  }

  /** Comes before any change that leaves the hot path: unparks, and moves on from a spent lap. */
  #advance(): void {
    this.#watch?.expire();
    const head = this.#head;
    const { length } = head.slots;
    if (this.#start === length) {
      this.#start = 0;
      this.#end -= length;
      this.#limit -= length;
      this.#bookmark = undefined;
      if (head !== this.#tail) {
        this.#head = head.next;
        this.#spare = head.next = head;
      } else if (this.#end + 1 < length / 8) {
        // Only once a lap, and only by half, so that a queue that fills and drains keeps its ring.
        this.#resize(length / 2);
      }
    }
    this.#reading = this.#head.slots;
  }

  #resize(length: number): void {
    this.#reset(this.#copyInto(newSlots(length)), this.#end - this.#start);
  }

  #reset(slots: Slots<T>, end: number): void {
    this.#head = this.#tail = new Block(slots);
    this.#reading = this.#writing = slots;
    this.#start = 0;
    this.#end = this.#limit = end;
    this.#spare = this.#bookmark = undefined;
  }

  #copyInto(target: Slots<T>): Slots<T> {
    let copied = 0;
    someRun(this.#head, this.#start, this.#end, (slots, from, to) => {
      let next = copied;
      while (from < to) target[next++] = slots[from++];
      copied = next;
    });
    return target;
  }
}
