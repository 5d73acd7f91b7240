import type { Stack } from '@lifofifo/contract';
import {
  BaseStack,
  checkIterable,
  type Helpers,
  initialValues,
  newOfSameClass,
  rotation,
  type WithHelpers,
} from '@lifofifo/contract/internal';
import { SinglyLinkedList } from '@lifofifo/linked-list';

/** A stack with a node for each value: adding and removing are O(1) every time. */
export class LinkedStack<T> extends BaseStack<T> implements Stack<T> {
  /** Its head is the top. */
  #list = new SinglyLinkedList<T>();

  /** Takes any iterable, **top first**: `new LinkedStack([1, 2, 3]).pop()` is 1. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) {
      this.#list = new SinglyLinkedList(initialValues(this, values, arguments.length));
    }
  }

  /** A stack of the arguments, **top first**. */
  static of<T>(...values: T[]): LinkedStack<T> {
    return new this(values);
  }

  get [Symbol.toStringTag](): string {
    return 'LinkedStack';
  }

  get size(): number {
    return this.#list.size;
  }

  push(...values: T[]): this {
    // With one value the array does not escape, and V8 never allocates it.
    if (values.length === 1) this.#list.prepend(values[0]);
    else prependAll(this.#list, values);
    return this;
  }

  pushAll(values: Iterable<T>): this {
    checkIterable('push', values);
    prependAll(this.#list, values === this ? this.#list.clone() : values);
    return this;
  }

  pop(): T | undefined {
    return this.#list.removeHead();
  }

  swap(): this {
    const list = this.#list;
    if (list.size > 1) {
      const top = list.removeHead() as T;
      const second = list.removeHead() as T;
      list.prepend(top).prepend(second);
    }
    return this;
  }

  reverse(): this {
    this.#list.reverse();
    return this;
  }

  rotateRight(n: number): this {
    this.#list.rotate(rotation('rotateRight', n, this.#list.size));
    return this;
  }

  peek(): T | undefined {
    return this.#list.head;
  }

  at(index: number): T | undefined {
    return this.#list.at(index);
  }

  includes(value: T): boolean {
    return this.#list.includes(value);
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    return this.#list.values();
  }

  toArray(): T[] {
    return this.#list.toArray();
  }

  clear(): this {
    this.#list.clear();
    return this;
  }

  clone(): this {
    const copy = newOfSameClass(this);
    copy.#list = this.#list.clone();
    return copy;
  }
}

function prependAll<T>(list: SinglyLinkedList<T>, values: Iterable<T>): void {
  for (const value of values) list.prepend(value);
}
