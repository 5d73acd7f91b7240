import type { Queue } from '@lifofifo/contract';
import {
  BaseQueue,
  checkIterable,
  hasInitialValues,
  newOfSameClass,
  positionAt,
  Watch,
} from '@lifofifo/contract/internal';
import { Block, MAX_SLOTS, MIN_SLOTS, type Slots, someRun } from './block';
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
   *   0 ≤ start < length of a block
   *   end = start + size
   *
   * Both count from the head's first slot and drop by a block's length at the end of each lap, so
   * they never grow with use. Position p is in slot `p & (length - 1)` of its block. In a chain, no
   * block is empty. Every slot outside start..end is unset or undefined, so a value that has left
   * can be collected; such a slot is never read, as an unset one would show Array.prototype.
   */
  #head = new Block<T>(new Array<T>(MIN_SLOTS));
  #tail = this.#head;
  #start = 0;
  #end = 0;
  /** The block that emptied last, so that a long queue of steady size allocates nothing. */
  #spare: Block<T> | undefined;
  /** The block that `at` last walked to, so that a loop over indexes takes linear time. */
  #bookmark: { block: Block<T>; first: number } | undefined;
  #watch: Watch | undefined;

  /** Takes any iterable, front first. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (hasInitialValues(this, values, arguments.length)) this.#addAll(values);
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
    // With one value the array does not escape, and V8 never allocates it.
    if (values.length === 1) this.#add(values[0]);
    else this.#addAll(values);
    return this;
  }

  enqueueAll(values: Iterable<T>): this {
    checkIterable('enqueue', values);
    this.#addAll(values === this ? new ArrayQueue(values) : values);
    return this;
  }

  dequeue(): T | undefined {
    const start = this.#start;
    if (start === this.#end) return undefined;
    this.#changed();
    const { slots } = this.#head;
    const value = slots[start];
    slots[start] = undefined;
    if ((this.#start = start + 1) === slots.length) this.#finishLap();
    return value;
  }

  peek(): T | undefined {
    return this.#start === this.#end ? undefined : this.#head.slots[this.#start];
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

  values(): IterableIterator<T> {
    return new BlockIterator(this.#head, this.#start, this.#end, (this.#watch ??= new Watch()));
  }

  toArray(): T[] {
    return this.#copyInto(new Array<T>(this.size)) as T[];
  }

  clear(): this {
    if (this.size > 0) this.#changed();
    this.#reset(new Array<T>(MIN_SLOTS), 0);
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

  #add(value: T): void {
    this.#changed();
    const end = this.#end;
    const { slots } = this.#tail;
    const slot = end & (slots.length - 1);
    // With less than a block of values there is always room. With more, a ring is full, and a
    // chain is when it comes to the edge of its tail.
    if (end - this.#start >= slots.length && (slot === 0 || this.#head === this.#tail)) {
      this.#growAndAdd(value);
    } else {
      slots[slot] = value;
      this.#end = end + 1;
    }
  }

  #addAll(values: Iterable<T>): void {
    for (const value of values) this.#add(value);
  }

  #blockOf(position: number): Block<T> {
    if (position < MAX_SLOTS) return this.#head;
    if (position === this.#end - 1) return this.#tail;
    let mark = this.#bookmark;
    if (!mark || mark.first > position) mark = this.#bookmark = { block: this.#head, first: 0 };
    for (; position - mark.first >= MAX_SLOTS; mark.first += MAX_SLOTS)
      mark.block = mark.block.next;
    return mark.block;
  }

  #growAndAdd(value: T): void {
    const { slots } = this.#tail;
    if (slots.length < MAX_SLOTS) {
      this.#resize(slots.length * 2);
    } else {
      const block = this.#spare ?? new Block<T>(new Array<T>(MAX_SLOTS));
      this.#spare = this.#bookmark = undefined;
      // When a ring becomes a chain, the values that had wrapped around move to the new block.
      for (let slot = this.#end % MAX_SLOTS; slot-- > 0; slots[slot] = undefined) {
        block.slots[slot] = slots[slot];
      }
      this.#tail = this.#tail.next = block;
    }
    this.#tail.slots[this.#end++ % MAX_SLOTS] = value;
  }

  #finishLap(): void {
    const head = this.#head;
    const { length } = head.slots;
    this.#start = 0;
    this.#end -= length;
    this.#bookmark = undefined;
    if (head !== this.#tail) {
      this.#head = head.next;
      this.#spare = head.next = head;
    } else if (length > MIN_SLOTS && this.#end < length / 8) {
      // Only once a lap, and only by half, so that a queue that fills and drains keeps its ring.
      this.#resize(length / 2);
    }
  }

  #resize(length: number): void {
    this.#reset(this.#copyInto(new Array<T>(length)), this.#end - this.#start);
  }

  #reset(slots: Slots<T>, end: number): void {
    this.#head = this.#tail = new Block(slots);
    this.#start = 0;
    this.#end = end;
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

  #changed(): void {
    if (this.#watch !== undefined) this.#watch = this.#watch.expire();
  }
}
