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
  *values() {
    const { changes } = this;
    for (const value of this.items) {
      yield value;
      if (this.changes !== changes) throw new TypeError('changed');
    }
  }
  [Symbol.iterator]() {
    return this.values();
  }
  *drain() {
    while (this.size > 0) yield this.remove();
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
  remove() {
    if (this.size > 0) this.changes++;
    return this.items.shift();
  }
  replace(items) {
    this.items = items;
    this.changes++;
    return this;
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
    return this.remove();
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
    return this.remove();
  }
  duplicate() {
    return this.pushAll(this.items.slice(0, 1));
  }
  swap() {
    return this.size < 2 ? this : this.push(this.pop(), this.pop());
  }
  reverse() {
    return this.replace(this.toArray().reverse());
  }
  rotateLeft(n) {
    return this.rotateRight(typeof n === 'number' ? -n : n);
  }
  rotateRight(n) {
    if (!Number.isInteger(n)) throw new RangeError('not an integer');
    const cut = n % this.size;
    return cut ? this.replace(this.items.slice(cut).concat(this.items.slice(0, cut))) : this;
  }
}
