import { AbstractQueue } from '@lifofifo/contract';

/** Linked nodes, of which up to `at` wait for reuse in a free list. */
export const freeList = (fault, at) =>
  class FreeList extends AbstractQueue<unknown> {
    head;
    tail;
    free: { value: unknown; next: unknown }[] = [];
    size = 0;

    constructor(values = []) {
      super();
      this.load(values);
    }
    has(name) {
      return fault === name && this.free.length === at;
    }
    insert(value) {
      const reusesTwice = this.has('hands out a node twice once its free list is full');
      const node = this.free.pop() ?? {};
      if (reusesTwice) this.free[0] = node as never;
      Object.assign(node, { value, next: undefined });
      if (this.tail) this.tail.next = node;
      else this.head = node;
      this.tail = node;
      this.size++;
    }
    extract() {
      const node = this.head;
      this.head = node.next;
      if (--this.size === 0 && !this.has('keeps its tail when it empties with a full free list')) {
        this.tail = undefined;
      }
      if (this.free.length < at) this.free.push(node);
      return node.value;
    }
    read(index) {
      let node = index === this.size - 1 ? this.tail : this.head;
      if (node !== this.tail) while (index-- > 0) node = node.next;
      return node.value;
    }
    *scan() {
      for (let node = this.head; node; node = node.next) yield node.value;
    }
    includes(value) {
      const searchesFree = this.has('searches a full free list');
      return (
        super.includes(value) || (searchesFree && this.free.some((node) => node.value === value))
      );
    }
    clone() {
      const copy = super.clone();
      if (this.has('shares its free nodes with a clone')) copy.free = this.free.slice();
      return copy;
    }
  };

freeList.faults = [
  'hands out a node twice once its free list is full',
  'keeps its tail when it empties with a full free list',
  'searches a full free list',
  'shares its free nodes with a clone',
];
