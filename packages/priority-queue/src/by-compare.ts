import { show } from '@lifofifo/contract/internal';
import type { Heap } from './heap';
import type { CompareOptions } from './options';
import { Store } from './store';

/** Orders values by asking the user's comparator each time. */
export class ByCompare<T> extends Store<T> {
  private readonly compare: CompareOptions<T>['compare'];
  /** How many calls of it are under way. */
  private comparing = 0;

  constructor(compare: CompareOptions<T>['compare']) {
    super();
    this.compare = compare;
  }

  precedes(a: number, b: number): boolean {
    return earlier(this.ask(a, b), this.turns, a, b);
  }

  peek(): T | undefined {
    return this.values[0];
  }

  frontPriority(): undefined {
    return undefined;
  }

  options(): CompareOptions<T> {
    return { compare: this.compare };
  }

  newEmpty(): Store<T> {
    return new ByCompare(this.compare);
  }

  newIndexHeap(): Heap<number> {
    return new ByCompare<number>((a, b) => this.ask(a, b));
  }

  protected sink(row: number, hole: number, end: number): void {
    let index = this.placeBelow(row, hole, end);
    if (index === row) return;
    // From there up to the hole, each row hands its place to the one that comes from below.
    const { values, turns, markers } = this;
    let value = values[row];
    let turn = turns[row];
    let marker = markers?.[row];
    for (; index >= hole; index = (index - 1) >> 1) {
      const displacedValue = values[index];
      const displacedTurn = turns[index];
      const displacedMarker = markers?.[index];
      values[index] = value;
      turns[index] = turn;
      if (markers !== undefined) this.mark(index, marker);
      value = displacedValue;
      turn = displacedTurn;
      marker = displacedMarker;
    }
  }

  protected rank(): number {
    return 0;
  }

  protected checkIdle(): void {
    if (this.comparing > 0) {
      throw new TypeError('compare() must not change the queue that it is ordering.');
    }
  }

  protected settle(): void {
    // Every step leaves the heap whole.
  }

  /** The one change that compares again after it has moved rows. */
  protected override removeRows(indexes: number[]): void {
    this.allOrNothing(() => super.removeRows(indexes));
  }

  private placeBelow(row: number, hole: number, end: number): number {
    const { values, turns, compare } = this;
    const value = values[row] as T;
    this.comparing++;
    try {
      for (let child = (hole << 1) + 1; child < end; child = (hole << 1) + 1) {
        // A branch, so that the processor fetches the next values while the comparator runs.
        const next = child + 1;
        if (
          next < end &&
          earlier(compare(values[next] as T, values[child] as T), turns, next, child)
        ) {
          child = next;
        }
        if (earlier(compare(value, values[child] as T), turns, row, child)) break;
        hole = child;
      }
      return hole;
    } finally {
      this.comparing--;
    }
  }

  /** What the comparator says of two rows. */
  private ask(a: number, b: number): number {
    // Through a variable, so that the function does not get the store as its `this`.
    const { values, compare } = this;
    this.comparing++;
    try {
      return compare(values[a] as T, values[b] as T);
    } finally {
      this.comparing--;
    }
  }
}

/** Whether row `a` leaves before row `b`, given what the comparator said of them. `NaN` is a tie. */
const earlier = (order: number, turns: number[], a: number, b: number): boolean => {
  if (typeof order !== 'number') refuse(order);
  return order < 0 || (!(order > 0) && turns[a] < turns[b]);
};

function refuse(order: unknown): never {
  throw new TypeError(
    `compare() must return a number, but returned ${show(order)}. As for Array#sort, a negative one puts its first argument first.`,
  );
}
