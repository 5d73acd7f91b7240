import { checkIterable, type Helpers, type WithHelpers } from '@lifofifo/common';
import { QueueDrain } from '../base/drain';
import { IS_QUEUE } from '../base/hooks';
import type { Queue } from '../queue';
import { AbstractCollection, STORE } from './abstract-collection';
import { requireOfSubclasses } from './primitives';

/**
 * A whole `Queue<T>` from four members: `size`, `insert`, `extract` and `read`.
 *
 * @example
 * class TextQueue extends AbstractQueue<string> {
 *   #lines: string[] = [];
 *   get size() { return this.#lines.length; }
 *   protected insert(line: string) { this.#lines.push(line); }
 *   protected extract() { return this.#lines.shift()!; }
 *   protected read(index: number) { return this.#lines[index]; }
 * }
 */
export abstract class AbstractQueue<T> extends AbstractCollection<T> implements Queue<T> {
  /** `'AbstractQueue'`. Printing uses the subclass's name. */
  get [Symbol.toStringTag](): string {
    return 'AbstractQueue';
  }

  get front(): T | undefined {
    return this.peek();
  }

  enqueue(...values: T[]): this {
    if (values.length === 1) this[STORE].add(values[0]);
    else this[STORE].addAll(values);
    return this;
  }

  enqueueAll(values: Iterable<T>): this {
    checkIterable('enqueue', values);
    this[STORE].addAll(values);
    return this;
  }

  dequeue(): T | undefined {
    return this[STORE].take();
  }

  drain<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @inheritDoc */
  drain(): IterableIterator<T>;
  drain(): IterableIterator<T> {
    return new QueueDrain(this);
  }

  /** @internal */
  override get [IS_QUEUE](): boolean {
    return true;
  }
}

requireOfSubclasses(AbstractQueue.prototype, ['size', 'insert', 'extract', 'read']);
