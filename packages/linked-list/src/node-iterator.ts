import { BaseIterator, UNWATCHED, type Watch } from '@lifofifo/common';
import type { Node } from './node';

/** Gives the values from a node to one end of its list, and fails on a change. */
export class NodeIterator<T> extends BaseIterator<T> {
  private node: Node<T> | undefined;
  private readonly forwards: boolean;
  private watch: Watch;

  constructor(first: Node<T> | undefined, forwards: boolean, watch: Watch) {
    super();
    this.node = first;
    this.forwards = forwards;
    this.watch = watch;
  }

  next(): IteratorResult<T> {
    this.watch.check();
    const node = this.node;
    const done = node === undefined;
    if (done) this.watch = UNWATCHED;
    else this.node = this.forwards ? node.next : node.prev;
    return { value: node?.value, done } as IteratorResult<T>;
  }
}
