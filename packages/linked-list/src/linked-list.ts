import {
  checkFunction,
  defineValues,
  type Helpers,
  initialValues,
  newOfSameClass,
  READ_VALUES,
  toInteger,
  type WithHelpers,
} from '@lifofifo/common';
import type { Collection } from '@lifofifo/contract';
import { BaseCollection, Drain } from '@lifofifo/contract/base';
import { checkAppendAll } from './check-append-all';
import { anyNode, ownNode } from './check-node';
import { DoublyStore } from './doubly-store';
import { type ListNode, Node } from './node';

/**
 * A doubly linked list that hands out its nodes, to insert, move and remove beside them in O(1).
 * It is read, and built, head first.
 *
 * To change it in a loop, walk it by `nodes()`. A method that takes a node of this list throws a
 * `TypeError` for any other, and changes nothing.
 */
export class LinkedList<T> extends BaseCollection<T> implements Collection<T> {
  readonly #store = new DoublyStore<T>();

  /** Takes any iterable, head first. */
  constructor(values?: Iterable<T> | null) {
    super();
    defineValues(this);
    if (arguments.length > 0) this.#store.appendAll(initialValues(this, values, arguments.length));
  }

  /** A list of the arguments, head first. */
  static of<T>(...values: T[]): LinkedList<T> {
    return new this(values);
  }

  /** `'LinkedList'`, also after minification. */
  get [Symbol.toStringTag](): string {
    return 'LinkedList';
  }

  get size(): number {
    return this.#store.size;
  }

  /** The first value; `undefined` when empty. Cost: O(1). */
  get head(): T | undefined {
    return this.#store.head?.value;
  }

  /** The last value; `undefined` when empty. Cost: O(1). */
  get tail(): T | undefined {
    return this.#store.tail?.value;
  }

  /** The first node; `undefined` when empty. Cost: O(1). */
  get headNode(): ListNode<T> | undefined {
    return this.#store.head;
  }

  /** The last node; `undefined` when empty. Cost: O(1). */
  get tailNode(): ListNode<T> | undefined {
    return this.#store.tail;
  }

  /** Adds a value after the tail, and returns its node. Cost: O(1). */
  append(value: T): ListNode<T> {
    return this.#store.append(value);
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
    this.#store.appendAll(values === this ? new LinkedList(values) : values);
    return this;
  }

  /** Adds a value before the head, and returns its node. Cost: O(1). */
  prepend(value: T): ListNode<T> {
    return this.#store.prepend(value);
  }

  /** Adds a value just after `node`, and returns the new node. Cost: O(1). */
  insertAfter(node: ListNode<T>, value: T): ListNode<T> {
    const store = this.#store;
    return store.insertAfter(ownNode(store, 'insertAfter', node), value);
  }

  /** Adds a value just before `node`, and returns the new node. Cost: O(1). */
  insertBefore(node: ListNode<T>, value: T): ListNode<T> {
    const store = this.#store;
    return store.insertBefore(ownNode(store, 'insertBefore', node), value);
  }

  /** Makes `node` the head. It stays valid. Cost: O(1). */
  moveToHead(node: ListNode<T>): this {
    const store = this.#store;
    store.moveToHead(ownNode(store, 'moveToHead', node));
    return this;
  }

  /**
   * Makes `node` the tail. It stays valid, and **a walk from `nodes()` meets it again, unless it is the
   * tail already** and so does not move. For round robin, loop on `headNode`.
   *
   * Cost: O(1).
   */
  moveToTail(node: ListNode<T>): this {
    const store = this.#store;
    store.moveToTail(ownNode(store, 'moveToTail', node));
    return this;
  }

  /**
   * Makes `node` the tail. It may be in this list, in another one, or removed: it leaves where it was,
   * and stays the same object.
   *
   * Throws a `TypeError` for something that is not a node.
   *
   * Cost: O(1).
   *
   * @example
   * hot.appendNode(cold.headNode!);
   */
  appendNode(node: ListNode<T>): this {
    this.#store.putLast(anyNode('appendNode', node));
    return this;
  }

  /** Makes `node` the head, from wherever it was, as `appendNode` does. Cost: O(1). */
  prependNode(node: ListNode<T>): this {
    this.#store.putFirst(anyNode('prependNode', node));
    return this;
  }

  /** Puts `node`, from wherever it was, just after `at`, which must be in this list. Cost: O(1). */
  insertNodeAfter(at: ListNode<T>, node: ListNode<T>): this {
    const store = this.#store;
    store.putAfter(ownNode(store, 'insertNodeAfter', at), anyNode('insertNodeAfter', node));
    return this;
  }

  /** Puts `node`, from wherever it was, just before `at`, which must be in this list. Cost: O(1). */
  insertNodeBefore(at: ListNode<T>, node: ListNode<T>): this {
    const store = this.#store;
    store.putBefore(ownNode(store, 'insertNodeBefore', at), anyNode('insertNodeBefore', node));
    return this;
  }

  /** Removes and returns the first value; `undefined` when empty. Cost: O(1). */
  removeHead(): T | undefined {
    const store = this.#store;
    return store.remove(store.head);
  }

  /** Removes and returns the last value; `undefined` when empty. Cost: O(1). */
  removeTail(): T | undefined {
    const store = this.#store;
    return store.remove(store.tail);
  }

  /** Removes `node`, and returns its value. Cost: O(1). */
  removeNode(node: ListNode<T>): T {
    const store = this.#store;
    return store.remove(ownNode(store, 'removeNode', node)) as T;
  }

  /**
   * Removes the first match that `includes` would find, and returns whether it did.
   *
   * **It looks for a value**, so given a node it returns `false`. For a node, use `removeNode`.
   *
   * Cost: O(n).
   */
  remove(value: T): boolean {
    const node = this.#store.nodeOf(value);
    this.#store.remove(node);
    return node !== undefined;
  }

  /**
   * Removes every value that `predicate` accepts, and returns how many. Each is removed before the next
   * is tested.
   *
   * Throws a `TypeError` if `predicate` is not a function, returns a promise, or changes the list.
   *
   * Cost: O(n).
   */
  removeWhere(predicate: (value: T) => unknown): number {
    checkFunction('removeWhere', predicate);
    return this.#store.removeWhere(predicate);
  }

  /**
   * The node of the first value that `predicate` accepts, or `undefined`.
   *
   * Throws a `TypeError` if `predicate` is not a function, returns a promise, or changes the list.
   *
   * Cost: O(n).
   */
  findNode(predicate: (value: T) => unknown): ListNode<T> | undefined {
    checkFunction('findNode', predicate);
    return this.#store.search('findNode', this.#store.head, predicate);
  }

  /** Whether `node` is in this list now. Cost: O(1). */
  hasNode(node: ListNode<T>): boolean {
    return Node.isIn(this.#store, node);
  }

  /** Reverses the list in place. Its nodes stay valid, but a walk under way then throws. Cost: O(n). */
  reverse(): this {
    this.#store.reverse();
    return this;
  }

  /**
   * Walks the nodes from the head, and goes on through changes. A walk stands just past the node that
   * it gave last, and each step gives the node that is next from there now. So it meets what is added
   * or moved ahead of it, and once begun, never what is put at the head.
   *
   * **A loop that moves nodes to the tail meets them again, and may never end.** For that, loop over a
   * copy: `[...list.nodes()]`.
   *
   * A step throws a `TypeError` after `reverse()`.
   *
   * Cost: O(1) a step.
   *
   * @example
   * for (const node of jobs.nodes()) if (node.value.done) jobs.removeNode(node);
   */
  nodes<I = Helpers<ListNode<T>>>(): WithHelpers<ListNode<T>, I>;
  nodes(): IterableIterator<ListNode<T>>;
  nodes(): IterableIterator<ListNode<T>> {
    return this.#store.walk(true);
  }

  /**
   * Walks the nodes from the tail, and goes on through changes as `nodes()` does. **A loop that moves
   * nodes to the head may never end**, so for that, loop over a copy.
   *
   * Cost: O(1) a step.
   */
  reversedNodes<I = Helpers<ListNode<T>>>(): WithHelpers<ListNode<T>, I>;
  reversedNodes(): IterableIterator<ListNode<T>>;
  reversedNodes(): IterableIterator<ListNode<T>> {
    return this.#store.walk(false);
  }

  /**
   * Walks the nodes past `node` towards the tail, as `nodes()` does. It begins now, and does not give
   * `node` itself.
   *
   * Cost: O(1) a step.
   */
  nodesAfter<I = Helpers<ListNode<T>>>(node: ListNode<T>): WithHelpers<ListNode<T>, I>;
  nodesAfter(node: ListNode<T>): IterableIterator<ListNode<T>>;
  nodesAfter(node: ListNode<T>): IterableIterator<ListNode<T>> {
    const store = this.#store;
    return store.walk(true, ownNode(store, 'nodesAfter', node));
  }

  /** As `nodesAfter`, but towards the head. Cost: O(1) a step. */
  nodesBefore<I = Helpers<ListNode<T>>>(node: ListNode<T>): WithHelpers<ListNode<T>, I>;
  nodesBefore(node: ListNode<T>): IterableIterator<ListNode<T>>;
  nodesBefore(node: ListNode<T>): IterableIterator<ListNode<T>> {
    const store = this.#store;
    return store.walk(false, ownNode(store, 'nodesBefore', node));
  }

  /** Iterates tail first, and fails on a change as `values()` does. Cost: O(1) a step. */
  reversed<I = Helpers<T>>(): WithHelpers<T, I>;
  reversed(): IterableIterator<T>;
  reversed(): IterableIterator<T> {
    return this.#store.reversed();
  }

  /**
   * Iterates head first, and removes nothing. After a change, its next step throws a `TypeError`: to
   * change the list in a loop, use `nodes()`.
   *
   * Cost: O(1) a step.
   */
  values<I = Helpers<T>>(): WithHelpers<T, I>;
  values(): IterableIterator<T>;
  values(): IterableIterator<T> {
    return this.#store.values();
  }

  drain<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @inheritDoc */
  drain(): IterableIterator<T>;
  drain(): IterableIterator<T> {
    return new Drain(this, () => this.removeHead());
  }

  peek(): T | undefined {
    return this.#store.head?.value;
  }

  /** The value that `toArray().at(index)` would give. Cost: O(distance to the nearer end). */
  at(index: number): T | undefined {
    return this.#store.at(toInteger(index));
  }

  includes(value: T): boolean {
    return this.#store.nodeOf(value) !== undefined;
  }

  toArray(): T[] {
    return this.#store.toArray();
  }

  /** Removes every value. Cost: O(n), as it releases each node. */
  clear(): this {
    this.#store.clear();
    return this;
  }

  clone(): this {
    const copy = newOfSameClass(this).clear();
    copy.#store.copy(this.#store);
    return copy;
  }

  /** @internal */
  [READ_VALUES](): T[] {
    return this.#store.toArray();
  }
}
