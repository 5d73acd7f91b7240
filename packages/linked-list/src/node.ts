import { show, type Watch } from '@lifofifo/common';

/**
 * A handle on one value of a `LinkedList`. It stays the same object as it moves, to another list
 * too.
 */
export interface ListNode<T> {
  /** The value that it holds. Writing it does not stop iterators. */
  value: T;
  /**
   * Towards the tail; `undefined` at the tail, and once removed.
   *
   * **A loop by `next` stops silently at the first node that it removes.** To change a list as
   * you go through it, use `list.nodes()`.
   */
  readonly next: ListNode<T> | undefined;
  /**
   * Towards the head; `undefined` at the head, and once removed.
   *
   * **A loop by `prev` stops silently at the first node that it removes.** To change a list as
   * you go through it, use `list.reversedNodes()`.
   */
  readonly prev: ListNode<T> | undefined;
}

/** The fields of a list that linking and unlinking a node update. */
export interface ListEnds<T> {
  head: Node<T> | undefined;
  tail: Node<T> | undefined;
  size: number;
  watch: Watch | undefined;
}

/**
 * Something that stands at a node, and takes its list's place as the node's owner. Only a cursor
 * does.
 */
export interface Occupant<T> {
  readonly list: ListEnds<T>;
}

/**
 * A node is in a list exactly when it has an `#owner`. The owner is the list, or an occupant,
 * which knows the list. So walks add no field to a node. A node that is in no list has no links,
 * so if a user still holds it, it keeps no other node alive.
 *
 * The links are private, so that only `link` and `unlink` write them and no node can be forged.
 */
export class Node<T> implements ListNode<T> {
  value: T;
  #next: Node<T> | undefined;
  #prev: Node<T> | undefined;
  #owner: ListEnds<T> | Occupant<T> | undefined;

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

  /** Puts an unlinked node between two neighbours. A missing neighbour makes it an end. */
  static link<T>(
    list: ListEnds<T>,
    prev: Node<T> | undefined,
    node: Node<T>,
    next: Node<T> | undefined,
  ): Node<T> {
    list.watch?.expire();
    if (prev === undefined) list.head = node;
    else prev.#next = node;
    if (next === undefined) list.tail = node;
    else next.#prev = node;
    node.#prev = prev;
    node.#next = next;
    node.#owner = list;
    list.size++;
    return node;
  }

  /** Removes a node from the list. The node must have no occupant. */
  static unlink<T>(list: ListEnds<T>, node: Node<T>): Node<T> {
    list.watch?.expire();
    const prev = node.#prev;
    const next = node.#next;
    if (prev === undefined) list.head = next;
    else prev.#next = next;
    if (next === undefined) list.tail = prev;
    else next.#prev = prev;
    node.#prev = node.#next = node.#owner = undefined;
    list.size--;
    return node;
  }

  /** What stands at a node of the list, if anything does. */
  static occupantOf<T>(list: ListEnds<T>, node: Node<T>): Occupant<T> | undefined {
    const owner = node.#owner;
    return owner === list ? undefined : (owner as Occupant<T>);
  }

  static setOwner<T>(node: Node<T>, owner: ListEnds<T> | Occupant<T>): void {
    node.#owner = owner;
  }

  static listOf<T>(node: Node<T>): ListEnds<T> | undefined {
    const owner = node.#owner;
    return owner !== undefined && 'list' in owner ? owner.list : owner;
  }

  static isIn<T>(list: ListEnds<T>, node: unknown): node is Node<T> {
    return Node.is(node) && (node.#owner === list || Node.listOf(node) === list);
  }

  /** Says what was passed in place of one of a list's own nodes. */
  static describeForeign(node: unknown): string {
    if (!Node.is(node)) return show(node);
    return node.#owner ? 'a node of another list' : 'a node that has been removed';
  }

  static is<T>(node: unknown): node is Node<T> {
    return typeof node === 'object' && node !== null && #owner in node;
  }
}
