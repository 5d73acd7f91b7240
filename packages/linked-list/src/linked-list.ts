import type { Collection } from '@lifofifo/contract';
import {
  BaseCollection,
  checkFunction,
  Drain,
  type Helpers,
  initialValues,
  newOfSameClass,
  positionAt,
  sameValueZero,
  Watch,
  type WithHelpers,
} from '@lifofifo/contract/internal';
import { checkAppendAll } from './check-append-all';
import { Chain, type ListNode, Node } from './node';
import { NodeIterator } from './node-iterator';

/**
 * A doubly linked list that hands out its nodes, to insert, move and remove beside them in O(1).
 * It is read, and built, head first.
 *
 * A method that takes a node throws a `TypeError`, and changes nothing, unless it is in this list.
 */
export class LinkedList<T> extends BaseCollection<T> implements Collection<T> {
  #chain = new Chain<T>();

  /** Takes any iterable, head first. */
  constructor(values?: Iterable<T> | null) {
    super();
    if (arguments.length > 0) {
      this.#appendAll(initialValues(this, values, arguments.length));
    }
  }

  /** A list of the arguments, head first. */
  static of<T>(...values: T[]): LinkedList<T> {
    return new this(values);
  }

  get [Symbol.toStringTag](): string {
    return 'LinkedList';
  }

  get size(): number {
    return this.#chain.size;
  }

  /** The first value; `undefined` when empty. Cost: O(1). */
  get head(): T | undefined {
    return this.#chain.head?.value;
  }

  /** The last value; `undefined` when empty. Cost: O(1). */
  get tail(): T | undefined {
    return this.#chain.tail?.value;
  }

  /** The first node; `undefined` when empty. Cost: O(1). */
  get headNode(): ListNode<T> | undefined {
    return this.#chain.head;
  }

  /** The last node; `undefined` when empty. Cost: O(1). */
  get tailNode(): ListNode<T> | undefined {
    return this.#chain.tail;
  }

  /** Adds a value after the tail, and returns its node. Cost: O(1). */
  append(value: T): ListNode<T> {
    return this.#linkLast(new Node(value));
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
    return this.#appendAll(values === this ? new LinkedList(values) : values);
  }

  /** Adds a value before the head, and returns its node. Cost: O(1). */
  prepend(value: T): ListNode<T> {
    return this.#linkFirst(new Node(value));
  }

  /** Adds a value just after `node`, and returns the new node. Cost: O(1). */
  insertAfter(node: ListNode<T>, value: T): ListNode<T> {
    const prev = this.#own('insertAfter', node);
    return Node.link(this.#chain, prev, new Node(value), prev.next);
  }

  /** Adds a value just before `node`, and returns the new node. Cost: O(1). */
  insertBefore(node: ListNode<T>, value: T): ListNode<T> {
    const next = this.#own('insertBefore', node);
    return Node.link(this.#chain, next.prev, new Node(value), next);
  }

  /** Makes `node` the head. It stays valid. Cost: O(1). */
  moveToHead(node: ListNode<T>): this {
    const own = this.#own('moveToHead', node);
    if (own !== this.#chain.head) this.#linkFirst(this.#unlink(own));
    return this;
  }

  /** Makes `node` the tail. It stays valid. Cost: O(1). */
  moveToTail(node: ListNode<T>): this {
    const own = this.#own('moveToTail', node);
    if (own !== this.#chain.tail) this.#linkLast(this.#unlink(own));
    return this;
  }

  /** Removes and returns the first value; `undefined` when empty. Cost: O(1). */
  removeHead(): T | undefined {
    const { head } = this.#chain;
    return head && this.#unlink(head).value;
  }

  /** Removes and returns the last value; `undefined` when empty. Cost: O(1). */
  removeTail(): T | undefined {
    const { tail } = this.#chain;
    return tail && this.#unlink(tail).value;
  }

  /** Removes `node`, and returns its value. Cost: O(1). */
  removeNode(node: ListNode<T>): T {
    return this.#unlink(this.#own('removeNode', node)).value;
  }

  /** Removes the first match that `includes` would find, and returns whether it did. Cost: O(n). */
  remove(value: T): boolean {
    const node = this.#nodeOf(value);
    if (node) this.#unlink(node);
    return node !== undefined;
  }

  /**
   * Removes every value that `predicate` accepts, and returns how many.
   *
   * Throws a `TypeError` if `predicate` is not a function, or if it changes the list.
   *
   * Cost: O(n).
   */
  removeWhere(predicate: (value: T) => unknown): number {
    checkFunction('removeWhere', predicate);
    let removed = 0;
    for (let node = this.#search(this.#chain.head, predicate); node; removed++) {
      const { next } = node;
      this.#unlink(node);
      node = this.#search(next, predicate);
    }
    return removed;
  }

  /**
   * The node of the first value that `predicate` accepts, or `undefined`.
   *
   * Throws a `TypeError` if `predicate` is not a function, or if it changes the list.
   *
   * Cost: O(n).
   */
  findNode(predicate: (value: T) => unknown): ListNode<T> | undefined {
    checkFunction('findNode', predicate);
    return this.#search(this.#chain.head, predicate);
  }

  /** Whether `node` is in this list now. Cost: O(1). */
  hasNode(node: ListNode<T>): boolean {
    return Node.isIn(this.#chain, node);
  }

  /** Reverses the list in place. Its nodes stay valid. Cost: O(n). */
  reverse(): this {
    const first = this.#chain.head;
    while (first?.next) this.#linkFirst(this.#unlink(first.next));
    return this;
  }

  /** Iterates tail first, and fails on a change as `values()` does. Cost: O(1) a step. */
  reversed<I = Helpers<T>>(): WithHelpers<T, I>;
  reversed(): IterableIterator<T>;
  reversed(): IterableIterator<T> {
    return new NodeIterator(this.#chain.tail, false, this.#watch());
  }

  values<I = Helpers<T>>(): WithHelpers<T, I>;
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    return new NodeIterator(this.#chain.head, true, this.#watch());
  }

  drain<I = Helpers<T>>(): WithHelpers<T, I>;
  drain(): IterableIterator<T>;
  drain(): IterableIterator<T> {
    return new Drain(this, () => this.removeHead());
  }

  peek(): T | undefined {
    return this.#chain.head?.value;
  }

  at(index: number): T | undefined {
    const { head, tail, size } = this.#chain;
    const position = positionAt(index, size);
    if (position < 0) return undefined;
    const forwards = position < size / 2;
    let node = (forwards ? head : tail)!;
    for (let steps = forwards ? position : size - 1 - position; steps > 0; steps--) {
      node = (forwards ? node.next : node.prev)!;
    }
    return node.value;
  }

  includes(value: T): boolean {
    return this.#nodeOf(value) !== undefined;
  }

  toArray(): T[] {
    const array = new Array<T>(this.#chain.size);
    for (let i = 0, node = this.#chain.head; node; node = node.next) array[i++] = node.value;
    return array;
  }

  clear(): this {
    while (this.#chain.head) this.#unlink(this.#chain.head);
    return this;
  }

  clone(): this {
    const copy = newOfSameClass(this).clear();
    for (let node = this.#chain.head; node; node = node.next) copy.#linkLast(new Node(node.value));
    return copy;
  }

  #appendAll(values: Iterable<T>): this {
    for (const value of values) this.#linkLast(new Node(value));
    return this;
  }

  #linkFirst(node: Node<T>): Node<T> {
    return Node.link(this.#chain, undefined, node, this.#chain.head);
  }

  #linkLast(node: Node<T>): Node<T> {
    return Node.link(this.#chain, this.#chain.tail, node, undefined);
  }

  #unlink(node: Node<T>): Node<T> {
    return Node.unlink(this.#chain, node);
  }

  #own(method: string, node: ListNode<T>): Node<T> {
    if (Node.isIn(this.#chain, node)) return node;
    throw new TypeError(
      `${method}() takes a node of this list, but got ${Node.describeStranger(node)}. Check with hasNode().`,
    );
  }

  #nodeOf(value: T): Node<T> | undefined {
    let node = this.#chain.head;
    while (node && !sameValueZero(node.value, value)) node = node.next;
    return node;
  }

  #search(node: Node<T> | undefined, predicate: (value: T) => unknown): Node<T> | undefined {
    for (const watch = this.#watch(); node; node = node.next) {
      const found = predicate(node.value);
      watch.check();
      if (found) break;
    }
    return node;
  }

  #watch(): Watch {
    return (this.#chain.watch = Watch.renew(this.#chain.watch));
  }
}
