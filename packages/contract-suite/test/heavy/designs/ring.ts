import { AbstractDeque, AbstractQueue } from '@lifofifo/contract';

/** A ring buffer that doubles when full and halves at a quarter full. A fault shows at capacity `at` only. */
export const ring = (fault, at, Base: never = AbstractQueue as never) =>
  class Ring extends Base {
    // The capacities are those that double to `at`: 125, 250, 500 and 1,000, say.
    smallest = at % 125 === 0 ? 125 : 8;
    slots = Array(this.smallest).fill();
    head = 0;
    count = 0;
    operations = 0;

    constructor(values = []) {
      super();
      this.load(values);
    }
    has(name) {
      return fault === name && this.slots.length === at;
    }
    slot(index) {
      return (this.head + index + this.slots.length) % this.slots.length;
    }
    resize(length, unwraps = true) {
      const slots = Array(length).fill();
      for (let i = 0; i < this.count; i++) {
        slots[i] = unwraps ? this.read(i) : this.slots[this.head + i];
      }
      if (this.has('drops undefined as it grows') && length > at) {
        slots.sort((a, b) => +(a === undefined) - +(b === undefined));
      }
      this.slots = slots;
      this.head = 0;
    }
    makeRoom(faultyAt) {
      if (this.count === this.slots.length) this.resize(this.count * 2, !this.has(faultyAt));
    }
    giveBack(faultyAt) {
      const { length } = this.slots;
      if (this.count < length / 4 && length > this.smallest) {
        this.resize(length / 2, !this.has(faultyAt));
      }
    }

    get size() {
      const isFull = this.count === this.slots.length;
      return isFull && this.has('takes a full ring for an empty one') ? 0 : this.count;
    }
    insert(value) {
      if (!this.has('grows one value too late') || this.count > at) {
        this.makeRoom('grows without unwrapping');
      }
      if (fault === 'has a 16-bit counter' && ++this.operations === 2 ** 16 && this.count < 20) {
        value = 0;
      }
      this.slots[this.slot(this.count++)] = value;
    }
    extract() {
      const value = this.read(0);
      if (!this.has('finds a value that has left')) this.slots[this.head] = undefined;
      this.head = this.slot(1);
      this.count--;
      this.giveBack('shrinks without unwrapping');
      return value;
    }
    read(index) {
      return this.slots[this.slot(index)];
    }
    includes(value) {
      if (this.has('finds a value that has left') && value !== undefined) {
        return this.slots.includes(value);
      }
      if (!this.has('searches only up to the wrap point')) return super.includes(value);
      return this.slots.slice(this.head, this.head + this.count).includes(value);
    }
    at(index) {
      const ignoresWrap =
        this.has('reads by index without wrapping') && index > 0 && index < this.count;
      return ignoresWrap ? this.slots[this.head + index] : super.at(index);
    }
    toArray() {
      const isFull = this.count === this.slots.length;
      return isFull && this.head > 0 && this.has('copies nothing when full and wrapped')
        ? []
        : super.toArray();
    }
    forEach(callback) {
      if (!this.has('visits only up to the wrap point')) return super.forEach(callback);
      this.slots.slice(this.head, this.head + this.count).forEach((value) => callback(value));
      return this;
    }
    clear() {
      if (!this.has('clears only up to the wrap point')) return super.clear();
      for (let left = at - this.head; left > 0; left--) this.dequeue();
      return this;
    }
    clone() {
      if (this.has('clones without unwrapping')) return new Ring(this.slots.slice(0, this.count));
      if (!this.has('shares its slots with a clone')) return super.clone();
      return Object.assign(new Ring(), this);
    }
    enqueueAll(values) {
      if (!Array.isArray(values) || values.length === 0) return super.enqueueAll(values);
      const needed = this.count + values.length;
      if (
        fault === 'doubles only once for a batch' &&
        needed >= at &&
        needed > 2 * this.slots.length
      ) {
        return super.enqueueAll(values.slice(0, 2 * this.slots.length - this.count));
      }
      const tail = this.slot(this.count);
      const spills = needed <= at && tail + values.length > at;
      super.enqueueAll(values);
      if (spills && this.has('does not wrap a batch')) this.slots[0] = undefined;
      return this;
    }
  };

ring.faults = [
  'grows without unwrapping',
  'shrinks without unwrapping',
  'grows one value too late',
  'drops undefined as it grows',
  'takes a full ring for an empty one',
  'copies nothing when full and wrapped',
  'finds a value that has left',
  'searches only up to the wrap point',
  'reads by index without wrapping',
  'visits only up to the wrap point',
  'clones without unwrapping',
  'clears only up to the wrap point',
  'shares its slots with a clone',
  'doubles only once for a batch',
  'does not wrap a batch',
  'has a 16-bit counter',
];

export const ringDeque = (fault, at) =>
  class RingDeque extends ring(fault, at, AbstractDeque as never) {
    insertFront(value) {
      this.makeRoom('grows at the front without unwrapping');
      const wrapsBadly = this.head === 0 && this.has('wraps its front one slot short');
      this.head = this.slot(-1);
      this.slots[wrapsBadly ? this.head - 1 : this.head] = value;
      this.count++;
    }
    extractBack() {
      const value = this.read(--this.count);
      this.write(this.count, undefined);
      this.giveBack('shrinks at the back without unwrapping');
      return value;
    }
    write(index, value) {
      this.slots[this.slot(index)] = value;
    }
    set(index, value) {
      if (!this.has('sets without wrapping')) return super.set(index, value);
      this.slots[this.head + index] = value;
      return this;
    }
    slice(start, end) {
      const values = super.slice(start, end);
      return this.has('slices only up to the wrap point')
        ? values.slice(0, at - this.head)
        : values;
    }
    rotate(n) {
      if (this.count !== at || !this.has('rotates a full ring the wrong way')) {
        return super.rotate(n);
      }
      return super.rotate(-n);
    }
    splice(...args) {
      const isFullAndWrapped = this.count === at && this.head > 0 && args.length > 2;
      if (isFullAndWrapped && this.has('grows for a splice without unwrapping')) {
        this.resize(at * 2, false);
      }
      return super.splice(...args);
    }
  };

ringDeque.faults = [
  'grows at the front without unwrapping',
  'shrinks at the back without unwrapping',
  'wraps its front one slot short',
  'sets without wrapping',
  'slices only up to the wrap point',
  'rotates a full ring the wrong way',
  'grows for a splice without unwrapping',
];
