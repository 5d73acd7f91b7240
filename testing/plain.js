// What a user might write: the whole contract on one array. Plain JavaScript, so that every test
// runner can load it.
class Plain {
  /** In removal order. */
  items;
  changes = 0;

  constructor(values) {
    this.items = [...values];
  }
  get size() {
    return this.items.length;
  }
  get length() {
    return this.size;
  }
  isEmpty() {
    return this.size === 0;
  }
  peek() {
    return this.items[0];
  }
  at(index) {
    return this.items.at(index);
  }
  includes(value) {
    return this.items.includes(value);
  }
  forEach(callback) {
    if (typeof callback !== 'function') throw new TypeError('not a function');
    for (const value of this) callback(value);
    return this;
  }
  values() {
    return this.visit((i) => i);
  }
  *visit(indexOfStep) {
    const { changes } = this;
    for (let i = 0; i < this.size; i++) {
      yield this.items.at(indexOfStep(i));
      if (this.changes !== changes) throw new TypeError('changed');
    }
  }
  [Symbol.iterator]() {
    return this.values();
  }
  *drain() {
    while (this.size > 0) yield this.take();
  }
  toArray() {
    return [...this.items];
  }
  toJSON() {
    return this.toArray();
  }
  clear() {
    return this.size > 0 ? this.replace([]) : this;
  }
  clone() {
    return Reflect.construct(this.constructor, [this.items]);
  }
  take() {
    if (this.size > 0) this.changes++;
    return this.items.shift();
  }
  replace(items) {
    this.items = items;
    this.changes++;
    return this;
  }
  reverse() {
    return this.replace(this.toArray().reverse());
  }
  turn(n) {
    checkInteger(n);
    const cut = n % this.size;
    return cut ? this.replace(this.items.slice(cut).concat(this.items.slice(0, cut))) : this;
  }
  addAll(values, join) {
    const added = [];
    try {
      for (const value of values) added.push(value);
    } finally {
      if (added.length > 0) this.replace(join(added));
    }
    return this;
  }
}

function checkInteger(n) {
  if (!Number.isInteger(n)) throw new RangeError('not an integer');
}

export class PlainQueue extends Plain {
  get front() {
    return this.peek();
  }
  enqueue(...values) {
    return this.enqueueAll(values);
  }
  enqueueAll(values) {
    return this.addAll(values, (added) => this.items.concat(added));
  }
  dequeue() {
    return this.take();
  }
}

export class PlainStack extends Plain {
  get top() {
    return this.peek();
  }
  push(...values) {
    return this.pushAll(values);
  }
  pushAll(values) {
    return this.addAll(values, (added) => added.reverse().concat(this.items));
  }
  pop() {
    return this.take();
  }
  duplicate() {
    return this.pushAll(this.items.slice(0, 1));
  }
  swap() {
    return this.size < 2 ? this : this.push(this.pop(), this.pop());
  }
  rotateLeft(n) {
    return this.rotateRight(typeof n === 'number' ? -n : n);
  }
  rotateRight(n) {
    return this.turn(n);
  }
}

export class PlainDeque extends PlainQueue {
  get back() {
    return this.at(-1);
  }
  pushFront(value) {
    this.splice(0, 0, value);
    return this;
  }
  pushBack(value) {
    return this.enqueue(value);
  }
  popFront() {
    return this.take();
  }
  popBack() {
    return this.removeAt(-1);
  }
  has(index) {
    checkInteger(index);
    return index >= -this.size && index < this.size;
  }
  set(index, value) {
    if (!this.has(index)) throw new RangeError('outside');
    this.items.splice(index, 1, value);
    return this;
  }
  removeAt(index) {
    return this.has(index) ? this.splice(index, 1)[0] : undefined;
  }
  indexOf(value) {
    return this.items.findIndex((held) => [held].includes(value));
  }
  remove(value) {
    const index = this.indexOf(value);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }
  removeWhere(predicate) {
    if (typeof predicate !== 'function') throw new TypeError('not a function');
    const { size } = this;
    for (let i = 0; i < this.size; i++) {
      const { changes } = this;
      const accepted = predicate(this.items[i]);
      if (this.changes !== changes) throw new TypeError('changed');
      if (accepted) this.removeAt(i--);
    }
    return size - this.size;
  }
  slice(start, end) {
    return this.items.slice(start, end);
  }
  splice(...args) {
    const removed = this.items.splice(...args);
    if (removed.length > 0 || args.length > 2) this.changes++;
    return removed;
  }
  rotate(n) {
    return this.turn(n);
  }
  reversed() {
    return this.visit((i) => -1 - i);
  }
}
