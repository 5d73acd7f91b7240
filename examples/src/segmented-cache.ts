import { LinkedList, type ListNode } from '@lifofifo/linked-list';

/** An entry is on trial until it is read, so a scan of new keys evicts no proven one. */
export class SegmentedCache<K, V> {
  readonly #segmentSize: number;
  readonly #onTrial = new LinkedList<[K, V]>();
  readonly #proven = new LinkedList<[K, V]>();
  readonly #nodes = new Map<K, ListNode<[K, V]>>();

  constructor(segmentSize: number) {
    if (!(segmentSize >= 1)) throw new RangeError(`A segment cannot hold ${segmentSize} entries.`);
    this.#segmentSize = segmentSize;
  }

  get(key: K): V | undefined {
    const node = this.#nodes.get(key);
    if (!node) return undefined;
    this.#proven.prependNode(node);
    if (this.#proven.size > this.#segmentSize) this.#onTrial.prependNode(this.#proven.tailNode!);
    return node.value[1];
  }

  set(key: K, value: V): void {
    const node = this.#nodes.get(key);
    if (node) node.value[1] = value;
    else this.#nodes.set(key, this.#onTrial.prepend([key, value]));
    if (this.#onTrial.size > this.#segmentSize) this.#nodes.delete(this.#onTrial.removeTail()![0]);
  }
}
