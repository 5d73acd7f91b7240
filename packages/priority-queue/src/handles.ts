import type { Slots } from '@lifofifo/common';

/**
 * Tracks a value's index as it moves in a heap. A handle is in a heap exactly when that heap has it at
 * `index`. So it needs no link to the heap, and after its removal it keeps only its value alive.
 */
export class Handle<T> {
  readonly value: T;
  index = 0;

  constructor(value: T) {
    this.value = value;
  }
}

/**
 * A heap's array of handles. They are moved after the values, so the heap's loops need not know of
 * them.
 */
export class Handles<T> {
  private slots: Slots<Handle<T>>;

  /**
   * Takes the heap's array of values. A copy of that has no holes, and V8 reads such an array
   * faster.
   */
  constructor(values: unknown[]) {
    this.slots = values.slice().fill(undefined) as undefined[];
  }

  has(handle: Handle<T>): boolean {
    return handle.index < this.slots.length && this.slots[handle.index] === handle;
  }

  set(index: number, handle: Handle<T> | undefined): void {
    this.slots[index] = handle;
    if (handle !== undefined) handle.index = index;
  }

  /**
   * Repeats the moves that the heap made when it filled `hole` and put a value at `target`: each
   * element on the path between them moved one level towards the hole.
   */
  follow(hole: number, target: number, handle: Handle<T> | undefined): void {
    for (; hole > target; hole = (hole - 1) >> 1) this.set(hole, this.slots[(hole - 1) >> 1]);
    for (; target >= hole; target = (target - 1) >> 1) {
      const displaced = this.slots[target];
      this.set(target, handle);
      handle = displaced;
    }
  }

  /** Removes and returns the handle at an index. */
  take(index: number): Handle<T> | undefined {
    const handle = this.slots[index];
    this.slots[index] = undefined;
    return handle;
  }

  grow(): void {
    this.slots.push(undefined);
  }

  truncate(length: number): void {
    this.slots = this.slots.slice(0, length);
  }

  /** Returns a function that puts every handle back where it is now. */
  save(): () => void {
    const saved = this.slots.slice();
    return () => saved.forEach((handle, index) => this.set(index, handle));
  }
}
