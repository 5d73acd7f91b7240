// Dresses the lists as a queue and a stack, for the contract suite. It imports nothing, so that a
// bundled program can use it too.

/** Runs the suite on either list. `suite` has the exports of `contract-suite`. */
export function describeThroughAdapters(suite, harness, name, List, options) {
  function rotate(list, n) {
    if (list.rotate) return list.rotate(n);
    if (!Number.isInteger(n)) throw new RangeError('A rotation takes an integer.');
    const { size } = list;
    for (let i = ((n % size) + size) % size; i > 0; i--) list.moveToTail(list.headNode);
    return list;
  }

  class AsQueue extends List {
    get front() {
      return this.head;
    }
    enqueue = (...values) => this.enqueueAll(values);
    enqueueAll = (values) => this.appendAll(values);
    dequeue = () => this.removeHead();
  }

  class AsStack extends List {
    get top() {
      return this.head;
    }
    push = (...values) => this.pushAll(values);
    pushAll(values) {
      for (const value of values === this ? this.toArray() : values) this.prepend(value);
      return this;
    }
    pop = () => this.removeHead();
    duplicate = () => (this.size > 0 ? this.push(this.head) : this);
    swap = () => (this.size > 1 ? this.push(this.pop(), this.pop()) : this);
    rotateRight = (n) => rotate(this, n);
    rotateLeft = (n) => rotate(this, typeof n === 'number' ? -n : n);
  }

  suite.describeQueue(name, harness, (values) => new AsQueue(values), options);
  suite.describeStack(name, harness, (values) => new AsStack(values), options);
}
