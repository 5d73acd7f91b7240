import { describeQueue, describeStack } from '@lifofifo/contract-suite';

/** Runs the contract suite on a list, dressed as a queue and as a stack. */
export function describeThroughAdapters(name: string, List, rotate: (list, n: number) => unknown) {
  class Adapter extends List {
    addAll(values, method: 'append' | 'prepend') {
      for (const value of values === this ? this.toArray() : values) this[method](value);
      return this;
    }
  }

  class AsQueue extends Adapter {
    get front() {
      return this.head;
    }
    enqueue = (...values) => this.enqueueAll(values);
    enqueueAll = (values) => this.addAll(values, 'append');
    dequeue = () => this.removeHead();
  }

  class AsStack extends Adapter {
    get top() {
      return this.head;
    }
    push = (...values) => this.pushAll(values);
    pushAll = (values) => this.addAll(values, 'prepend');
    pop = () => this.removeHead();
    duplicate = () => (this.size > 0 ? this.push(this.head) : this);
    swap = () => (this.size > 1 ? this.push(this.pop(), this.pop()) : this);
    rotateRight = (n) => rotate(this, n);
    rotateLeft = (n) => rotate(this, typeof n === 'number' ? -n : n);
  }

  describeQueue(name, { describe, it }, (values) => Reflect.construct(AsQueue, [values]));
  describeStack(name, { describe, it }, (values) => Reflect.construct(AsStack, [values]));
}
