import { BaseIterator } from '@lifofifo/contract/internal';
import type { LinkedList, ListNode } from '@lifofifo/linked-list';

/**
 * Looks for each node only when asked for it, so it follows changes and never throws. Like the
 * generator that it stands in for, it is closed by `break`.
 */
export class LiveNodeIterator<T> extends BaseIterator<T> {
  /** Set until the first step. */
  #list: LinkedList<T> | undefined;
  #node: ListNode<T> | undefined;

  constructor(list: LinkedList<T>) {
    super();
    this.#list = list;
  }

  next(): IteratorResult<T> {
    const node = this.#list === undefined ? this.#node?.next : this.#list.headNode;
    this.#list = undefined;
    this.#node = node;
    return { value: node?.value, done: node === undefined } as IteratorResult<T>;
  }

  return(value?: unknown): IteratorResult<T> {
    this.#list = this.#node = undefined;
    return { value, done: true };
  }
}
