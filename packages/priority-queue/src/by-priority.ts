import { show } from '@lifofifo/contract/internal';
import type { Marker } from './entry';
import type { Heap } from './heap';
import type { PriorityOptions } from './options';
import { Store } from './store';

/**
 * Orders values by a number that is remembered for each.
 *
 * `pop` leaves the root vacant, because a `push` often follows, and can sink from there: one pass
 * through the heap, not two. A comparator could not wait like that, as its values may change meanwhile.
 */
export class ByPriority<T> extends Store<T> {
  private readonly priority: PriorityOptions<T>['priority'];
  /** 1 while the root is vacant, else 0. It is in `count` all the same. */
  private vacant = 0;

  constructor(priority: PriorityOptions<T>['priority']) {
    super();
    this.priority = priority;
  }

  override get size(): number {
    return this.count - this.vacant;
  }

  precedes(a: number, b: number): boolean {
    const p = this.priorities[a];
    const q = this.priorities[b];
    return p < q || (p === q && this.turns[a] < this.turns[b]);
  }

  override push(value: T, priority: number, turn: number, marker?: Marker<T>): void {
    if (this.vacant === 0) return super.push(value, priority, turn, marker);
    this.vacant = 0;
    this.write(0, value, priority, turn, marker);
    this.sink(0, 0, this.count);
  }

  override pop(): T {
    this.settle();
    const value = this.values[0] as T;
    this.erase(0);
    this.vacant = 1;
    return value;
  }

  peek(): T | undefined {
    return this.size > 0 ? this.values[this.first()] : undefined;
  }

  frontPriority(): number | undefined {
    return this.size > 0 ? this.priorities[this.first()] : undefined;
  }

  options(): PriorityOptions<T> {
    return { priority: this.priority };
  }

  newEmpty(): Store<T> {
    return new ByPriority(this.priority);
  }

  newIndexHeap(): Heap<number> {
    // Its function is never called: an iterator pushes each index with the priority of that row.
    return new ByPriority<number>(Number);
  }

  /** Nothing here can throw, so it moves rows as it compares them. */
  protected sink(row: number, hole: number, end: number): void {
    const { values, priorities, turns, markers } = this;
    const value = values[row] as T;
    const priority = priorities[row];
    const turn = turns[row];
    const marker = markers?.[row];
    for (let child = (hole << 1) + 1; child < end; child = (hole << 1) + 1) {
      if (child + 1 < end) {
        // Adding 0 or 1 picks a child without a branch, which the processor would guess wrong half the time.
        const left = priorities[child];
        const right = priorities[child + 1];
        child += left === right ? +(turns[child + 1] < turns[child]) : +(right < left);
      }
      const below = priorities[child];
      if (priority < below || (priority === below && turn < turns[child])) break;
      values[hole] = values[child];
      priorities[hole] = below;
      turns[hole] = turns[child];
      if (markers !== undefined) this.mark(hole, markers[child]);
      hole = child;
    }
    this.write(hole, value, priority, turn, marker);
  }

  protected rank(value: T): number {
    // Through a variable, so that the function does not get the store as its `this`.
    const priorityOf = this.priority;
    const priority = priorityOf(value);
    return typeof priority === 'number' && priority === priority ? priority : refuse(priority);
  }

  protected checkIdle(): void {
    // None of the user's code runs in the middle of a step.
  }

  protected settle(): void {
    if (this.vacant === 0) return;
    this.vacant = 0;
    this.removeRow(0);
  }

  /** The row that leaves next. Needs one. */
  private first(): number {
    if (this.vacant === 0) return 0;
    return this.count > 2 && this.precedes(2, 1) ? 2 : 1;
  }
}

function refuse(priority: unknown): never {
  throw new TypeError(
    `priority() must return a number other than NaN, but returned ${show(priority)}. It is not a comparator: it gets one value, and the lowest number leaves first. For a comparator, or to order by strings, dates or bigints, use the option compare.`,
  );
}
