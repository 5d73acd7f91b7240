import { checkIterable, type Helpers, type WithHelpers } from '@lifofifo/common';
import type { Queue } from '../queue';
import { BaseBacking, NEW_STORE, STORE } from './base-backing';
import { QueueDrain } from './drain';
import { IS_QUEUE } from './hooks';
import type { QueueStore } from './store';

/** The members that our queues have in common. */
export abstract class BaseQueue<T> extends BaseBacking<T> implements Queue<T> {
  readonly #store = this[NEW_STORE]();

  /** @internal */
  protected abstract [NEW_STORE](): QueueStore<T>;

  /** @internal */
  get [STORE](): QueueStore<T> {
    return this.#store;
  }

  get size(): number {
    return this.#store.size;
  }

  get front(): T | undefined {
    return this.peek();
  }

  peek(): T | undefined {
    return this.#store.peek();
  }

  /** The value that `toArray().at(index)` would give. Cost: O(1). */
  at(index: number): T | undefined {
    return this.#store.at(index);
  }

  enqueue(...values: T[]): this {
    // With one value the rest array does not escape, so V8 never allocates it.
    if (values.length === 1) this.#store.pushBack(values[0]);
    else this.#store.pushBackAll(values, true);
    return this;
  }

  enqueueAll(values: Iterable<T>): this {
    checkIterable('enqueue', values);
    const store = this.#store;
    store.pushBackAll(values === this ? store.toArray() : values);
    return this;
  }

  dequeue(): T | undefined {
    return this.#store.popFront();
  }

  /**
   * Removes each value as it yields it, those added during the loop too.
   *
   * **The value in hand is already removed**, so a `break` or an error in the loop drops it. The rest
   * stay. To stop before a value, use `removeWhile` from `@lifofifo/contract`.
   *
   * Cost: O(1) a step, amortised.
   */
  drain<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @remarks This overload lets a subclass return a plain iterator, such as a generator. */
  drain(): IterableIterator<T>;
  drain(): IterableIterator<T> {
    return new QueueDrain(this);
  }

  /** @internal */
  override get [IS_QUEUE](): boolean {
    return true;
  }
}

// eslint-disable-next-line @typescript-eslint/unbound-method -- They are only compared.
const { dequeue, drain } = BaseQueue.prototype;

/** Whether removing in one step would pass by no override and no spy. */
export function isPlainQueue<T>(queue: BaseQueue<T>, ourClass: unknown): boolean {
  return queue.constructor === ourClass && queue.dequeue === dequeue && queue.drain === drain;
}
