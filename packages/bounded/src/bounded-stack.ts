import type { Stack } from '@lifofifo/contract';
import {
  BaseStack,
  checkIterable,
  type Helpers,
  newOfSameClass,
  positionAt,
  rotation,
  sameValueZero,
  type WithHelpers,
} from '@lifofifo/contract/internal';
import { admit } from './admit';
import { CapacityError } from './capacity-error';
import { type BoundedOptions, readOptions } from './options';
import { PagedRing } from './paged-ring';
import { RingIterator } from './ring-iterator';

/** A stack with a maximum size. With `overflow: 'evict'` it is an undo history. */
export class BoundedStack<T> extends BaseStack<T> implements Stack<T> {
  #options: BoundedOptions<T>;
  #ring: PagedRing<T>;

  /** Takes any iterable, **top first**. Under `'evict'`, the first `capacity` values are kept. */
  constructor(options: BoundedOptions<T>, values?: Iterable<T> | null) {
    super();
    this.#options = readOptions('BoundedStack', options, values, arguments.length);
    this.#ring = new PagedRing(this.#options.capacity);
    if (values != null) this.#fill(values);
  }

  get [Symbol.toStringTag](): string {
    return 'BoundedStack';
  }

  /** The most values it holds. Cost: O(1). */
  get capacity(): number {
    return this.#options.capacity;
  }

  get size(): number {
    return this.#ring.size;
  }

  /** Whether one more value would be refused, or would evict another. Cost: O(1). */
  isFull(): boolean {
    return this.#ring.size === this.#options.capacity;
  }

  push(...values: T[]): this {
    if (values.length === 1) this.#add(values[0]);
    else this.#addAll(values, values);
    return this;
  }

  pushAll(values: Iterable<T>): this {
    checkIterable('push', values);
    this.#addAll(values === this ? new RingIterator(this.#ring.clone()) : values);
    return this;
  }

  pop(): T | undefined {
    return this.#ring.size > 0 ? this.#ring.pop() : undefined;
  }

  swap(): this {
    const { size } = this.#ring;
    this.#ring.reverse(Math.max(size - 2, 0), size);
    return this;
  }

  reverse(): this {
    this.#ring.reverse(0, this.#ring.size);
    return this;
  }

  rotateRight(n: number): this {
    const { size } = this.#ring;
    const count = rotation('rotateRight', n, size);
    // Three reversals rotate in place.
    if (count > 0) this.#ring.reverse(0, size).reverse(0, count).reverse(count, size);
    return this;
  }

  peek(): T | undefined {
    return this.at(0);
  }

  at(index: number): T | undefined {
    const { size } = this.#ring;
    const depth = positionAt(index, size);
    return depth < 0 ? undefined : this.#ring.get(size - 1 - depth);
  }

  includes(value: T): boolean {
    const ring = this.#ring;
    for (let i = 0; i < ring.size; i++) if (sameValueZero(ring.get(i), value)) return true;
    return false;
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    return new RingIterator(this.#ring);
  }

  toArray(): T[] {
    const ring = this.#ring;
    const array = new Array<T>(ring.size);
    for (let i = 0; i < ring.size; i++) array[i] = ring.get(ring.size - 1 - i);
    return array;
  }

  clear(): this {
    this.#ring.clear();
    return this;
  }

  clone(): this {
    const copy = newOfSameClass(this, { ...this.#options });
    copy.#options = this.#options;
    copy.#ring = this.#ring.clone();
    return copy;
  }

  #add(value: T): void {
    const { capacity, overflow, onEvict } = this.#options;
    if (this.#ring.size < capacity) {
      this.#ring.push(value);
    } else if (overflow === 'evict') {
      const evicted = this.#ring.displaceBottom(value);
      onEvict?.(evicted);
    } else {
      throw new CapacityError(capacity, [value]);
    }
  }

  #addAll(values: Iterable<T>, given?: T[]): void {
    admit(values, this.#options, this.#ring, (value) => this.#add(value), given);
  }

  /** Initial values come top first, so those past the capacity are the oldest, and the last most so. */
  #fill(values: Iterable<T>): void {
    const { capacity, overflow, onEvict } = this.#options;
    const ring = this.#ring;
    const evicted: T[] = [];
    for (const value of values) {
      if (ring.size < capacity) ring.push(value);
      else if (overflow === 'throw') {
        throw new CapacityError(
          capacity,
          Array.from(new RingIterator(ring)).reverse().concat([value]),
        );
      } else if (onEvict) evicted.push(value);
      else break;
    }
    ring.reverse(0, ring.size);
    for (const value of evicted.reverse()) onEvict!(value);
  }
}
