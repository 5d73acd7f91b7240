import { show, type Watch } from '@lifofifo/contract/internal';

/** A handle on one place in a `LinkedList`. It stays valid until that value is removed. */
export interface ListNode<T> {
  value: T;
  /** Towards the tail; `undefined` at the tail, and once removed. */
  readonly next: ListNode<T> | undefined;
  /** Towards the head; `undefined` at the head, and once removed. */
  readonly prev: ListNode<T> | undefined;
}

/** What a node changes in its list. */
export interface Chain<T> {
  head: Node<T> | undefined;
  tail: Node<T> | undefined;
  size: number;
  watch: Watch | undefined;
}

/**
 * A node is in a chain exactly when its `#chain` is that chain. Any other node has no links, so one
 * that a user still holds keeps no other alive.
 *
 * Its links are private, so that only `link` and `unlink` write them and none can be forged.
 */
export class Node<T> implements ListNode<T> {
  value: T;
  #next: Node<T> | undefined;
  #prev: Node<T> | undefined;
  #chain: Chain<T> | undefined;

  constructor(value: T) {
    this.value = value;
  }

  get next(): Node<T> | undefined {
    return this.#next;
  }

  get prev(): Node<T> | undefined {
    return this.#prev;
  }

  /** Also keeps Vue from wrapping a node in a proxy, which no list would recognise. */
  get [Symbol.toStringTag](): string {
    return 'ListNode';
  }

  /** Puts a free node between two neighbours. A missing neighbour makes it an end. */
  static link<T>(
    chain: Chain<T>,
    prev: Node<T> | undefined,
    node: Node<T>,
    next: Node<T> | undefined,
  ): Node<T> {
    chain.watch?.expire();
    if (prev === undefined) chain.head = node;
    else prev.#next = node;
    if (next === undefined) chain.tail = node;
    else next.#prev = node;
    node.#prev = prev;
    node.#next = next;
    node.#chain = chain;
    chain.size++;
    return node;
  }

  /** Frees a node of the chain. */
  static unlink<T>(chain: Chain<T>, node: Node<T>): Node<T> {
    chain.watch?.expire();
    const prev = node.#prev;
    const next = node.#next;
    if (prev === undefined) chain.head = next;
    else prev.#next = next;
    if (next === undefined) chain.tail = prev;
    else next.#prev = prev;
    node.#prev = node.#next = node.#chain = undefined;
    chain.size--;
    return node;
  }

  static isIn<T>(chain: Chain<T>, node: unknown): node is Node<T> {
    return Node.is(node) && node.#chain === chain;
  }

  /** Says what was passed in place of one of a list's own nodes. */
  static describeStranger(node: unknown): string {
    if (!Node.is(node)) return show(node);
    return node.#chain ? 'a node of another list' : 'a node that has been removed';
  }

  private static is(node: unknown): node is Node<unknown> {
    return typeof node === 'object' && node !== null && #chain in node;
  }
}
