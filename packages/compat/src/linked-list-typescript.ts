import { LinkedList as Backing } from '@lifofifo/linked-list';
import { showValues } from './show-values';
import { LiveNodeIterator } from './live-node-iterator';

/**
 * The `LinkedList` of linked-list-typescript. As there, members that can give `null` or `undefined`
 * are typed `T`, and the constructor and iteration go through methods that a subclass may override.
 */
export class LinkedList<T> {
  readonly #list = new Backing<T>();

  /** The first argument is the head. */
  constructor(...values: T[]) {
    for (let i = 0; i < values.length; i++) this.append(values[i]);
  }

  static {
    showValues(this.prototype, 'LinkedList', (list) => list.#list.size);
  }

  /** `null` when empty. */
  get head(): T {
    return (this.#list.size > 0 ? this.#list.head : null) as T;
  }

  /** `null` when empty. */
  get tail(): T {
    return (this.#list.size > 0 ? this.#list.tail : null) as T;
  }

  get length(): number {
    return this.#list.size;
  }

  /** Returns `false`, and adds nothing, if checking finds the value. */
  append(value: T, checkDuplicates = false): boolean {
    if (checkDuplicates && this.#list.includes(value)) return false;
    this.#list.append(value);
    return true;
  }

  /** Returns `false`, and adds nothing, if checking finds the value. */
  prepend(value: T, checkDuplicates = false): boolean {
    if (checkDuplicates && this.#list.includes(value)) return false;
    this.#list.prepend(value);
    return true;
  }

  /** Adds after the first value `=== previous`. Returns `false` if there is none, or for a duplicate. */
  insert(value: T, previous: T, checkDuplicates = false): boolean {
    if (checkDuplicates && this.#list.includes(value)) return false;
    const node = this.#list.findNode((held) => held === previous);
    if (node) this.#list.insertAfter(node, value);
    return node !== undefined;
  }

  /** Removes and returns the first value `=== value`; `undefined` if there is none. */
  remove(value: T): T {
    const node = this.#list.findNode((held) => held === value);
    return (node && this.#list.removeNode(node)) as T;
  }

  /** `undefined` when empty. */
  removeHead(): T {
    return this.#list.removeHead() as T;
  }

  /** `undefined` when empty. */
  removeTail(): T {
    return this.#list.removeTail() as T;
  }

  /** The first `n` values, or all of them. */
  first(n: number): T[] {
    const values: T[] = [];
    for (let node = this.#list.headNode; node && values.length < n; node = node.next) {
      values.push(node.value);
    }
    return values;
  }

  toArray(): T[] {
    return this.#list.toArray();
  }

  /** Head first. It sees values appended meanwhile, and ends if the value it is on is removed. */
  iterator(): IterableIterator<T> {
    return new LiveNodeIterator(this.#list);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.iterator();
  }
}

/** A plain holder, for programs that import it. The list does not use it. */
export class LinkedListItem<T> {
  value: T;
  next = null as unknown as LinkedListItem<T>;
  prev = null as unknown as LinkedListItem<T>;

  constructor(value: T) {
    this.value = value;
  }
}
