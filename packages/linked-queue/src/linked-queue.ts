import type { Queue } from '@lifofifo/contract';
import {
  BaseQueue,
  checkIterable,
  type Helpers,
  initialValues,
  newOfSameClass,
  type WithHelpers,
} from '@lifofifo/contract/internal';
import { SinglyLinkedList } from '@lifofifo/linked-list';

/** A queue with a node for each value: adding and removing are O(1) every time. */
export class LinkedQueue<T> extends BaseQueue<T> implements Queue<T> {
  /** Its head is the front. */
  #list = new SinglyLinkedList<T>();

  /** Takes any iterable, front first. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) {
      this.#list = new SinglyLinkedList(initialValues(this, values, arguments.length));
    }
  }

  /** A queue of the arguments, front first. */
  static of<T>(...values: T[]): LinkedQueue<T> {
    return new this(values);
  }

  get [Symbol.toStringTag](): string {
    return 'LinkedQueue';
  }

  get size(): number {
    return this.#list.size;
  }

  enqueue(...values: T[]): this {
    // With one value the array does not escape, and V8 never allocates it.
    if (values.length === 1) this.#list.append(values[0]);
    else appendAll(this.#list, values);
    return this;
  }

  enqueueAll(values: Iterable<T>): this {
    checkIterable('enqueue', values);
    appendAll(this.#list, values === this ? this.#list.clone() : values);
    return this;
  }

  dequeue(): T | undefined {
    return this.#list.removeHead();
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

function appendAll<T>(list: SinglyLinkedList<T>, values: Iterable<T>): void {
  for (const value of values) list.append(value);
}
