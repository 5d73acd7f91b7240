import { newArray, positionAt, sameValueZero, Watch } from '@lifofifo/contract/internal';
import { type Chain, Node } from './node';
import { NodeIterator } from './node-iterator';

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

  append(value: T): Node<T> {
    return Node.link(this, this.tail, new Node(value), undefined);
  }

  appendAll(values: Iterable<T>): void {
    for (const value of values) this.append(value);
  }

  prepend(value: T): Node<T> {
    return Node.link(this, undefined, new Node(value), this.head);
  }

  insertAfter(prev: Node<T>, value: T): Node<T> {
    return Node.link(this, prev, new Node(value), prev.next);
  }

  insertBefore(next: Node<T>, value: T): Node<T> {
    return Node.link(this, next.prev, new Node(value), next);
  }

  moveToHead(node: Node<T>): void {
    if (node !== this.head) Node.link(this, undefined, Node.unlink(this, node), this.head);
  }

  moveToTail(node: Node<T>): void {
    if (node === this.tail) return;
    Node.unlink(this, node);
    Node.link(this, this.tail, node, undefined);
  }

  /** Removes a node, if there is one, and returns its value. */
  remove(node: Node<T> | undefined): T | undefined {
    return node && Node.unlink(this, node).value;
  }

  removeWhere(predicate: (value: T) => unknown): number {
    let removed = 0;
    for (let node = this.search(this.head, predicate); node; removed++) {
      const { next } = node;
      Node.unlink(this, node);
      node = this.search(next, predicate);
    }
    return removed;
  }

  reverse(): void {
    const first = this.head;
    while (first?.next) this.moveToHead(first.next);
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

  toArray(): T[] {
    const array = newArray<T>(this.size);
    for (let i = 0, node = this.head; node; node = node.next) array[i++] = node.value;
    return array;
  }

  clear(): void {
    while (this.head) Node.unlink(this, this.head);
  }

  /** Becomes a copy of another store. */
  copy(other: DoublyStore<T>): void {
    this.clear();
    for (let node = other.head; node; node = node.next) this.append(node.value);
  }

  private watched(): Watch {
    return (this.watch = Watch.renew(this.watch));
  }
}
