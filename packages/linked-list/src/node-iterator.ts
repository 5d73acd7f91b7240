import { BaseIterator, type Watch } from '@lifofifo/contract/internal';
import type { Node } from './node';

/** Walks from a node to one end of its list. */
export class NodeIterator<T> extends BaseIterator<T> {
  #node: Node<T> | undefined;
  readonly #forwards: boolean;
  /** `undefined` once finished. */
  #watch: Watch | undefined;

  constructor(first: Node<T> | undefined, forwards: boolean, watch: Watch) {
    super();
    this.#node = first;
    this.#forwards = forwards;
    this.#watch = watch;
  }

  next(): IteratorResult<T> {
    this.#watch?.check();
    const node = this.#node;
    const done = node === undefined;
    if (done) this.#watch = undefined;
    else this.#node = this.#forwards ? node.next : node.prev;
    return { value: node?.value, done } as IteratorResult<T>;
  }
}
