import { AbstractQueue } from '@lifofifo/contract';

/** An array with a head index, which is compacted after `at` removals. */
export const headIndex = (fault, at) =>
  class HeadIndex extends AbstractQueue<unknown> {
    items: unknown[] = [];
    head = 0;
    compacted = false;

    constructor(values = []) {
      super();
      this.load(values);
    }
    get size() {
      return this.items.length - this.head;
    }
    insert(value) {
      this.items.push(value);
    }
    extract() {
      const value = this.items[this.head++];
      if (this.head >= at) this.compact();
      return value;
    }
    read(index) {
      return this.items[this.head + index];
    }
    compact() {
      if (fault === 'keeps its head when compacted to nothing' && this.size === 0) this.items = [];
      else if (fault === 'drops its last value as it compacts') {
        this.cut(this.items.slice(this.head, -1));
      } else if (fault === 'drops falsy values as it compacts') {
        this.cut(this.toArray().filter(Boolean));
      } else if (fault === 'compacts in place, under a clone') {
        this.cut((this.items.splice(0, at), this.items));
      } else this.cut(this.items.slice(this.head));
    }
    cut(items) {
      Object.assign(this, { items, head: 0, compacted: true });
    }
    includes(value) {
      const searchesAll =
        (fault === 'searches the consumed part once compacted' && this.compacted) ||
        (fault === 'searches the consumed part of a long array' && this.items.length >= at);
      return searchesAll ? this.items.includes(value) : super.includes(value);
    }
    clear() {
      const { head } = this;
      super.clear();
      if (fault === 'keeps a far head after clear()' && head >= at / 2) {
        this.head = this.items.length + 1;
      }
      return this;
    }
    clone() {
      if (fault !== 'compacts in place, under a clone' || this.size < at) return super.clone();
      return Object.assign(new HeadIndex(), this);
    }
  };

headIndex.faults = [
  'searches the consumed part once compacted',
  'searches the consumed part of a long array',
  'keeps its head when compacted to nothing',
  'drops its last value as it compacts',
  'drops falsy values as it compacts',
  'compacts in place, under a clone',
  'keeps a far head after clear()',
];
