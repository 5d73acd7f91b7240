import { accepts, newArray, positionAt, sameValueZero, Watch } from '@lifofifo/common';
import { attachCached, type Cursor, invalidate, moveWalks, type WalkableList } from './cursor';
import { Node } from './node';
import { NodeIterator } from './node-iterator';
import { Walk } from './walk';

/**
 *                head        tail
 *   undefined ←  [a] ⇄ [b] ⇄ [c]  → undefined
 *
 * There are `size` nodes from head to tail. The store trusts that a node it is given is one of them.
 */
export class DoublyStore<T> implements WalkableList<T> {
  head: Node<T> | undefined = undefined;
  tail: Node<T> | undefined = undefined;
  size = 0;
  watch: Watch | undefined = undefined;
  endCursor: Cursor<T> | undefined = undefined;
  cachedCursor: Cursor<T> | undefined = undefined;

  append(value: T): Node<T> {
    return this.linkLast(new Node(value));
  }

  appendAll(values: Iterable<T>): void {
    for (const value of values) this.append(value);
  }

  prepend(value: T): Node<T> {
    return this.linkFirst(new Node(value));
  }

  insertAfter(prev: Node<T>, value: T): Node<T> {
    return this.linkAfter(prev, new Node(value));
  }

  insertBefore(next: Node<T>, value: T): Node<T> {
    return this.linkBefore(next, new Node(value));
  }

  /** A combined operation would be no faster than unlinking and then linking. */
  moveToHead(node: Node<T>): void {
    if (node !== this.head) this.linkFirst(this.unlink(node));
  }

  moveToTail(node: Node<T>): void {
    if (node !== this.tail) this.linkLast(this.unlink(node));
  }

  // These four take a node from anywhere: this list, another one, or none.

  putFirst(node: Node<T>): void {
    if (node !== this.head) this.linkFirst(this.unlinkFromAnyList(node));
  }

  putLast(node: Node<T>): void {
    if (node !== this.tail) this.linkLast(this.unlinkFromAnyList(node));
  }

  putAfter(prev: Node<T>, node: Node<T>): void {
    if (node !== prev && node !== prev.next) this.linkAfter(prev, this.unlinkFromAnyList(node));
  }

  putBefore(next: Node<T>, node: Node<T>): void {
    if (node !== next && node !== next.prev) this.linkBefore(next, this.unlinkFromAnyList(node));
  }

  /** Removes a node, if there is one, and returns its value. */
  remove(node: Node<T> | undefined): T | undefined {
    return node && this.unlink(node).value;
  }

  removeWhere(predicate: (value: T) => unknown): number {
    let removed = 0;
    for (let node = this.search('removeWhere', this.head, predicate); node; removed++) {
      const { next } = node;
      this.unlink(node);
      node = this.search('removeWhere', next, predicate);
    }
    return removed;
  }

  reverse(): void {
    if (this.size < 2) return;
    const first = this.head!;
    attachCached(this);
    invalidate(this, undefined);
    invalidate(this, first);
    for (let node = first.next; node; node = first.next) {
      invalidate(this, node);
      this.moveToHead(node);
    }
  }

  at(index: number): T | undefined {
    const { head, tail, size } = this;
    const position = positionAt(index, size);
    if (position < 0) return undefined;
    const forwards = position < size / 2;
    let node = (forwards ? head : tail)!;
    for (let steps = forwards ? position : size - 1 - position; steps > 0; steps--) {
      node = (forwards ? node.next : node.prev)!;
    }
    return node.value;
  }

  nodeOf(value: T): Node<T> | undefined {
    let node = this.head;
    while (node && !sameValueZero(node.value, value)) node = node.next;
    return node;
  }

  /** The first node, from this one on, whose value `predicate` accepts. */
  search(
    method: string,
    node: Node<T> | undefined,
    predicate: (value: T) => unknown,
  ): Node<T> | undefined {
    for (const watch = this.watched(); node; node = node.next) {
      const found = accepts(method, predicate(node.value));
      watch.check();
      if (found) break;
    }
    return node;
  }

  values(): IterableIterator<T> {
    return new NodeIterator(this.head, true, this.watched());
  }

  reversed(): IterableIterator<T> {
    return new NodeIterator(this.tail, false, this.watched());
  }

  walk(forwards: boolean, past?: Node<T>): IterableIterator<Node<T>> {
    return new Walk(this, forwards, past);
  }

  toArray(): T[] {
    const array = newArray<T>(this.size);
    for (let i = 0, node = this.head; node; node = node.next) array[i++] = node.value;
    return array;
  }

  clear(): void {
    while (this.head) this.unlink(this.head);
  }

  /** Becomes a copy of another store. */
  copy(other: DoublyStore<T>): void {
    this.clear();
    for (let node = other.head; node; node = node.next) this.append(node.value);
  }

  /**
   * A walk must never meet what is put at the end that it came from, so a walk at that end moves
   * past the new node.
   */
  private linkFirst(node: Node<T>): Node<T> {
    Node.link(this, undefined, node, this.head);
    if (this.endCursor !== undefined) moveWalks(this, true, undefined, node);
    return node;
  }

  private linkLast(node: Node<T>): Node<T> {
    Node.link(this, this.tail, node, undefined);
    if (this.endCursor !== undefined) moveWalks(this, false, undefined, node);
    return node;
  }

  private linkAfter(prev: Node<T>, node: Node<T>): Node<T> {
    return prev === this.tail ? this.linkLast(node) : Node.link(this, prev, node, prev.next);
  }

  private linkBefore(next: Node<T>, node: Node<T>): Node<T> {
    return next === this.head ? this.linkFirst(node) : Node.link(this, next.prev, node, next);
  }

  private unlink(node: Node<T>): Node<T> {
    if (this.cachedCursor !== undefined || Node.occupantOf(this, node) !== undefined) {
      this.moveWalksOff(node);
    }
    return Node.unlink(this, node);
  }

  /**
   * The walks at a node that is being removed keep their position, which is now just past the node
   * behind them.
   */
  private moveWalksOff(node: Node<T>): void {
    attachCached(this);
    moveWalks(this, true, node, node.prev);
    moveWalks(this, false, node, node.next);
  }

  private unlinkFromAnyList(node: Node<T>): Node<T> {
    return (Node.listOf(node) as DoublyStore<T> | undefined)?.unlink(node) ?? node;
  }

  private watched(): Watch {
    return (this.watch = Watch.renew(this.watch));
  }
}
