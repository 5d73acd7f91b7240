import { LinkedList, type ListNode } from '@lifofifo/linked-list';

/** Keeps the `capacity` most recently used entries. Each call is O(1). */
export class LruCache<K, V> {
  readonly #capacity: number;
  readonly #recency = new LinkedList<[K, V]>();
  readonly #nodes = new Map<K, ListNode<[K, V]>>();

  constructor(capacity: number) {
    if (!(capacity >= 1)) throw new RangeError(`A cache cannot hold ${capacity} entries.`);
    this.#capacity = capacity;
  }

  get(key: K): V | undefined {
    const node = this.#nodes.get(key);
    if (node) this.#recency.moveToHead(node);
    return node?.value[1];
  }

  set(key: K, value: V): void {
    const old = this.#nodes.get(key);
    if (old) this.#recency.removeNode(old);
    this.#nodes.set(key, this.#recency.prepend([key, value]));
    if (this.#nodes.size > this.#capacity) this.#nodes.delete(this.#recency.removeTail()![0]);
  }
}
