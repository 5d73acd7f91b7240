import type { Slots } from '@lifofifo/contract/internal';

/**
 * Follows a value through a heap. It is in a heap exactly when that heap has it at `row`, so it needs
 * no link to the heap, and once it has left it keeps only its value alive.
 */
export class Marker<T> {
  readonly value: T;
  row = 0;

  constructor(value: T) {
    this.value = value;
  }
}

/** A heap's column of markers. They move after the rows, so a heap's loops need not know of them. */
export class Markers<T> {
  private slots: Slots<Marker<T>>;

  /** For a heap with this column of values. A copy of that has no holes, which V8 reads faster. */
  constructor(values: unknown[]) {
    this.slots = values.slice().fill(undefined) as undefined[];
  }

  has(marker: Marker<T>): boolean {
    return marker.row < this.slots.length && this.slots[marker.row] === marker;
  }

  set(row: number, marker: Marker<T> | undefined): void {
    this.slots[row] = marker;
    if (marker !== undefined) marker.row = row;
  }

  /**
   * Does as the heap did when it filled `hole` by putting a value at `target`: each row on the way
   * between them moved a level towards the hole.
   */
  follow(hole: number, target: number, marker: Marker<T> | undefined): void {
    for (; hole > target; hole = (hole - 1) >> 1) this.set(hole, this.slots[(hole - 1) >> 1]);
    for (; target >= hole; target = (target - 1) >> 1) {
      const displaced = this.slots[target];
      this.set(target, marker);
      marker = displaced;
    }
  }

  /** Takes the marker from a row that is going. */
  take(row: number): Marker<T> | undefined {
    const marker = this.slots[row];
    this.slots[row] = undefined;
    return marker;
  }

  grow(): void {
    this.slots.push(undefined);
  }

  cut(length: number): void {
    this.slots = this.slots.slice(0, length);
  }

  /** Returns a function that puts every marker back where it is now. */
  save(): () => void {
    const saved = this.slots.slice();
    return () => saved.forEach((marker, row) => this.set(row, marker));
  }
}
