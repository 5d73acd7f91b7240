import { newArray, positionAt, sameValueZero, Watch } from '@lifofifo/contract/internal';
import { type Chain, Node } from './node';
import { NodeIterator } from './node-iterator';
import { type Place, shift, strand, tie } from './place';
import { Walk } from './walk';

/**
 *                head        tail
 *   undefined ←  [a] ⇄ [b] ⇄ [c]  → undefined
 *
 * size nodes lead from head to tail. It trusts that a node it is given is one of them.
 */
export class DoublyStore<T> implements Chain<T> {
  head: Node<T> | undefined = undefined;
  tail: Node<T> | undefined = undefined;
  size = 0;
  watch: Watch | undefined = undefined;
  endPlace: Place<T> | undefined = undefined;
  loosePlace: Place<T> | undefined = undefined;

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

  /** One relink would be no faster than unlinking and linking. */
  moveToHead(node: Node<T>): void {
    if (node !== this.head) this.linkFirst(this.unlink(node));
  }

  moveToTail(node: Node<T>): void {
    if (node !== this.tail) this.linkLast(this.unlink(node));
  }

  // These four take a node from anywhere: this list, another one, or none.

  putFirst(node: Node<T>): void {
    if (node !== this.head) this.linkFirst(this.free(node));
  }

  putLast(node: Node<T>): void {
    if (node !== this.tail) this.linkLast(this.free(node));
  }

  putAfter(prev: Node<T>, node: Node<T>): void {
    if (node !== prev && node !== prev.next) this.linkAfter(prev, this.free(node));
  }

  putBefore(next: Node<T>, node: Node<T>): void {
    if (node !== next && node !== next.prev) this.linkBefore(next, this.free(node));
  }

  /** Removes a node, if there is one, and returns its value. */
  remove(node: Node<T> | undefined): T | undefined {
    return node && this.unlink(node).value;
  }

  removeWhere(predicate: (value: T) => unknown): number {
    let removed = 0;
    for (let node = this.search(this.head, predicate); node; removed++) {
      const { next } = node;
      this.unlink(node);
      node = this.search(next, predicate);
    }
    return removed;
  }

  reverse(): void {
    if (this.size < 2) return;
    const first = this.head!;
    tie(this);
    strand(this, undefined);
    strand(this, first);
    for (let node = first.next; node; node = first.next) {
      strand(this, node);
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
  search(node: Node<T> | undefined, predicate: (value: T) => unknown): Node<T> | undefined {
    for (const watch = this.watched(); node; node = node.next) {
      const found = predicate(node.value);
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

  /** A walk never meets what is put at the end that it came from, so one that stands there steps over. */
  private linkFirst(node: Node<T>): Node<T> {
    Node.link(this, undefined, node, this.head);
    if (this.endPlace !== undefined) shift(this, true, undefined, node);
    return node;
  }

  private linkLast(node: Node<T>): Node<T> {
    Node.link(this, this.tail, node, undefined);
    if (this.endPlace !== undefined) shift(this, false, undefined, node);
    return node;
  }

  private linkAfter(prev: Node<T>, node: Node<T>): Node<T> {
    return prev === this.tail ? this.linkLast(node) : Node.link(this, prev, node, prev.next);
  }

  private linkBefore(next: Node<T>, node: Node<T>): Node<T> {
    return next === this.head ? this.linkFirst(node) : Node.link(this, next.prev, node, next);
  }

  private unlink(node: Node<T>): Node<T> {
    if (this.loosePlace !== undefined || Node.placeAt(this, node) !== undefined) this.vacate(node);
    return Node.unlink(this, node);
  }

  /** The walks at a node that is leaving stay where they are: past its neighbour behind. */
  private vacate(node: Node<T>): void {
    tie(this);
    shift(this, true, node, node.prev);
    shift(this, false, node, node.next);
  }

  private free(node: Node<T>): Node<T> {
    return (Node.chainOf(node) as DoublyStore<T> | undefined)?.unlink(node) ?? node;
  }

  private watched(): Watch {
    return (this.watch = Watch.renew(this.watch));
  }
}
