import { checkIterable, type Helpers, rotation, type WithHelpers } from '@lifofifo/common';
import type { Stack } from '../stack';
import { BaseBacking, NEW_STORE, STORE } from './base-backing';
import { StackDrain } from './drain';
import type { StackStore } from './store';

/** The members that our stacks have in common. */
export abstract class BaseStack<T> extends BaseBacking<T> implements Stack<T> {
  readonly #store = this[NEW_STORE]();

  /** @internal */
  protected abstract [NEW_STORE](): StackStore<T>;

  /** @internal */
  get [STORE](): StackStore<T> {
    return this.#store;
  }

  get size(): number {
    return this.#store.size;
  }

  get top(): T | undefined {
    return this.peek();
  }

  peek(): T | undefined {
    return this.#store.peek();
  }

  /** The value that `toArray().at(index)` would give. Cost: O(1). */
  at(index: number): T | undefined {
    return this.#store.at(index);
  }

  push(...values: T[]): this {
    // With one value the rest array does not escape, so V8 never allocates it.
    if (values.length === 1) this.#store.pushFront(values[0]);
    else this.#store.pushFrontAll(values, true);
    return this;
  }

  pushAll(values: Iterable<T>): this {
    checkIterable('push', values);
    const store = this.#store;
    store.pushFrontAll(values === this ? store.toArray() : values);
    return this;
  }

  pop(): T | undefined {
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
    return new StackDrain(this);
  }

  duplicate(): this {
    if (this.size > 0) this.push(this.peek() as T);
    return this;
  }

  swap(): this {
    const store = this.#store;
    if (store.size > 1) store.reverse(2);
    return this;
  }

  reverse(): this {
    const store = this.#store;
    store.reverse(store.size);
    return this;
  }

  rotateLeft(n: number): this {
    return this.rotateRight(-rotation('rotateLeft', n, this.size));
  }

  rotateRight(n: number): this {
    const store = this.#store;
    store.rotate(rotation('rotateRight', n, store.size));
    return this;
  }
}

// eslint-disable-next-line @typescript-eslint/unbound-method -- They are only compared.
const { pop, drain } = BaseStack.prototype;

/** Whether removing in one step would pass by no override and no spy. */
export function isPlainStack<T>(stack: BaseStack<T>, ourClass: unknown): boolean {
  return stack.constructor === ourClass && stack.pop === pop && stack.drain === drain;
}
