import { AbstractQueue } from '@lifofifo/contract';

/** A queue on two stacks. A fault shows only once a stack holds `at` values. */
export const twoStacks = (fault, at) =>
  class TwoStacks extends AbstractQueue<unknown> {
    incoming: unknown[] = [];
    outgoing: unknown[] = [];

    constructor(values = []) {
      super();
      this.load(values);
    }
    get size() {
      return this.incoming.length + this.outgoing.length;
    }
    has(name) {
      return fault === name && this.incoming.length >= at / 2 && this.outgoing.length >= at / 4;
    }
    insert(value) {
      this.incoming.push(value);
    }
    extract() {
      const isLong = this.incoming.length >= at;
      if (
        this.outgoing.length === 0 ||
        (isLong && fault === 'refills before the outgoing stack is empty')
      ) {
        const moved = this.incoming.splice(0).reverse();
        if (moved.length === at && fault === 'loses a value from a transfer of exactly that size') {
          moved.shift();
        }
        this.outgoing = this.outgoing.concat(moved);
      }
      return this.outgoing.pop();
    }
    read(index) {
      const { length } = this.outgoing;
      return index < length ? this.outgoing[length - 1 - index] : this.incoming[index - length];
    }
    includes(value) {
      return this.has('searches only one stack')
        ? this.outgoing.includes(value)
        : super.includes(value);
    }
    clear() {
      const kept = this.has('clears only one stack') ? this.incoming.slice() : [];
      super.clear().incoming = kept;
      return this;
    }
    clone() {
      const copy = super.clone();
      if (!this.has('shares one stack with a clone')) return copy;
      return Object.assign(copy, { incoming: this.incoming, outgoing: this.outgoing.slice() });
    }
  };

twoStacks.faults = [
  'refills before the outgoing stack is empty',
  'loses a value from a transfer of exactly that size',
  'searches only one stack',
  'clears only one stack',
  'shares one stack with a clone',
];
