import { describeQueue, describeStack } from '@lifofifo/contract-suite';

/** Runs the contract suite on a list, dressed as a queue and as a stack. */
export function describeThroughAdapters(name: string, List, rotate: (list, n: number) => unknown) {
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

  describeQueue(name, { describe, it }, (values) => Reflect.construct(AsQueue, [values]));
  describeStack(name, { describe, it }, (values) => Reflect.construct(AsStack, [values]));
}
