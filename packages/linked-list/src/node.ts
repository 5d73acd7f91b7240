import { show, type Watch } from '@lifofifo/contract/internal';
import type { Place } from './place';

/** A handle on one value of a `LinkedList`. It stays the same object as it moves, to another list too. */
export interface ListNode<T> {
  /** The value that it holds. Writing it is no change for iterators. */
  value: T;
  /**
   * Towards the tail; `undefined` at the tail, and once removed.
   *
   * **A loop by `next` ends without a word at the first node that it removes.** To change a list as
   * you go through it, use `list.nodes()`.
   */
  readonly next: ListNode<T> | undefined;
  /**
   * Towards the head; `undefined` at the head, and once removed.
   *
   * **A loop by `prev` ends without a word at the first node that it removes.** To change a list as
   * you go through it, use `list.reversedNodes()`.
   */
  readonly prev: ListNode<T> | undefined;
}

/** What a node changes in its list. */
export interface Chain<T> {
  head: Node<T> | undefined;
  tail: Node<T> | undefined;
  size: number;
  watch: Watch | undefined;
  /** Of the walks that have no node behind them. */
  endPlace: Place<T> | undefined;
  /** Of the walk that stepped last. It has a node, which does not point to it. */
  loosePlace: Place<T> | undefined;
}

/**
 * A node is in a chain exactly when it has an `#owner`. That is the chain; or while walks stand at the
 * node, their place, which knows the chain. So walks cost a node no field. Any other node has no
 * links, so one that a user still holds keeps no other alive.
 *
 * Its links are private, so that only `link` and `unlink` write them and none can be forged.
 */
export class Node<T> implements ListNode<T> {
  value: T;
  #next: Node<T> | undefined;
  #prev: Node<T> | undefined;
  #owner: Chain<T> | Place<T> | undefined;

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
    node.#owner = chain;
    chain.size++;
    return node;
  }

  /** Frees a node of the chain, at which no walk stands. */
  static unlink<T>(chain: Chain<T>, node: Node<T>): Node<T> {
    chain.watch?.expire();
    const prev = node.#prev;
    const next = node.#next;
    if (prev === undefined) chain.head = next;
    else prev.#next = next;
    if (next === undefined) chain.tail = prev;
    else next.#prev = prev;
    node.#prev = node.#next = node.#owner = undefined;
    chain.size--;
    return node;
  }

  /** A place at a node of the chain; with no node, at its ends. */
  static placeAt<T>(chain: Chain<T>, node: Node<T> | undefined): Place<T> | undefined {
    if (node === undefined) return chain.endPlace;
    const owner = node.#owner;
    return owner === chain ? undefined : (owner as Place<T>);
  }

  static setPlace<T>(
    chain: Chain<T>,
    node: Node<T> | undefined,
    place: Place<T> | undefined,
  ): void {
    if (node === undefined) chain.endPlace = place;
    else node.#owner = place ?? chain;
  }

  static chainOf<T>(node: Node<T>): Chain<T> | undefined {
    const owner = node.#owner;
    return owner !== undefined && 'chain' in owner ? owner.chain : owner;
  }

  static isIn<T>(chain: Chain<T>, node: unknown): node is Node<T> {
    return Node.is(node) && (node.#owner === chain || Node.chainOf(node) === chain);
  }

  /** Says what was passed in place of one of a list's own nodes. */
  static describeStranger(node: unknown): string {
    if (!Node.is(node)) return show(node);
    return node.#owner ? 'a node of another list' : 'a node that has been removed';
  }

  static is<T>(node: unknown): node is Node<T> {
    return typeof node === 'object' && node !== null && #owner in node;
  }
}
