import { BoundedStack } from '@lifofifo/bounded';

/** A value that remembers its last `depth` states. */
export class UndoHistory<T> {
  current: T;
  readonly #past: BoundedStack<T>;

  constructor(initial: T, depth: number) {
    this.current = initial;
    this.#past = new BoundedStack({ capacity: depth, overflow: 'evict' });
  }

  set(next: T): void {
    this.#past.push(this.current);
    this.current = next;
  }

  undo(): T {
    if (!this.#past.isEmpty()) this.current = this.#past.pop() as T;
    return this.current;
  }
}
