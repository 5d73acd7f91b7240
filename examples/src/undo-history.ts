import { ArrayStack } from '@lifofifo/array-stack';
import { BoundedStack } from '@lifofifo/bounded';
import type { Stack } from '@lifofifo/contract';

/** A value that remembers its last `depth` states, and those that have been undone. */
export class UndoHistory<T> {
  current: T;
  readonly #past: Stack<T>;
  readonly #future = new ArrayStack<T>();

  constructor(initial: T, depth: number) {
    this.current = initial;
    this.#past = new BoundedStack<T>({ capacity: depth, overflow: 'evict' });
  }

  set(next: T): void {
    this.#past.push(this.current);
    this.#future.clear();
    this.current = next;
  }

  undo(): T {
    return this.#move(this.#past, this.#future);
  }

  redo(): T {
    return this.#move(this.#future, this.#past);
  }

  #move(from: Stack<T>, to: Stack<T>): T {
    // A state may be undefined, so ask isEmpty() and do not test what pop() gives.
    if (from.isEmpty()) return this.current;
    to.push(this.current);
    return (this.current = from.pop() as T);
  }
}
