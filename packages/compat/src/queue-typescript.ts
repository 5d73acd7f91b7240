import { LinkedList } from './linked-list-typescript';
import { showValues } from './show-values';

/** The `Queue` of queue-typescript. The constructor's first argument is the front. */
export class Queue<T> extends LinkedList<T> {
  /** `null` when empty. */
  get front(): T {
    return this.head;
  }

  /** Returns `true`. Typed `void` as in the original, so that existing overrides still compile. */
  enqueue(value: T): void;
  enqueue(value: T): boolean {
    this.append(value);
    return true;
  }

  /** `undefined` when empty. */
  dequeue(): T {
    return this.removeHead();
  }
}

showValues(Queue.prototype, 'Queue', (queue) => queue._length);

// The original is CommonJS, so in native ESM it has this default export.
export default {
  /** The same as the named export. */
  Queue,
};
