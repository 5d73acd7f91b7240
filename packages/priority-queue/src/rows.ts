import type { Slots } from '@lifofifo/contract/internal';
import { capacityAfter, capacityFor, FIRST_CAPACITY, isTooLarge } from './capacity';
import type { Marker } from './entry';

/**
 * Where a heap's values live: a row for each, across arrays of one length.
 *
 *   values       [ a  c  b  d | . . ]
 *   priorities   [ 1  5  3  5 | . . ]     all 0 if a comparator sets the order
 *   turns        [ 3  0  1  2 | . . ]     the order of arrival
 *   markers      [ .  m  .  . | . . ]     none until the first entry; m.index = 1
 *                               ↑ count
 *
 * No row from `count` on holds a value or a marker, so one that has left can be collected.
 */
export abstract class Rows<T> {
  // FIRST_CAPACITY rows. V8 stores an array that starts with fractions as it does a Float64Array, but
  // without the 200 bytes that each of those costs. Having no holes makes a step a tenth faster.
  values: Slots<T> = [undefined, undefined, undefined, undefined];
  priorities = [0.5, 0.5, 0.5, 0.5];
  turns = [0.5, 0.5, 0.5, 0.5];
  protected markers: Slots<Marker<T>> | undefined = undefined;
  protected count = 0;

  has(marker: Marker<T>): boolean {
    return marker.index < this.count && this.markers?.[marker.index] === marker;
  }

  protected write(
    index: number,
    value: T,
    priority: number,
    turn: number,
    marker?: Marker<T>,
  ): void {
    this.values[index] = value;
    this.priorities[index] = priority;
    this.turns[index] = turn;
    if (this.markers !== undefined) this.mark(index, marker);
  }

  protected copyRow(from: number, to: number): void {
    this.values[to] = this.values[from];
    this.priorities[to] = this.priorities[from];
    this.turns[to] = this.turns[from];
    if (this.markers !== undefined) this.mark(to, this.markers[from]);
  }

  protected erase(index: number): void {
    this.values[index] = undefined;
    if (this.markers !== undefined) this.markers[index] = undefined;
  }

  /** Comes before the first row that has a marker. */
  protected allowMarkers(): void {
    this.markers ??= (this.values.slice() as unknown[] as Slots<Marker<T>>).fill(undefined);
  }

  /** Makes sure that row `count` exists. */
  protected makeRoom(): void {
    if (this.count === this.values.length) this.resize(capacityAfter(this.count));
  }

  protected trim(): void {
    if (isTooLarge(this.values.length, this.count)) this.resize(capacityFor(this.count));
  }

  protected eraseAll(): void {
    this.count = 0;
    this.markers = undefined;
    this.resize(FIRST_CAPACITY);
  }

  /** Takes copies of another's rows, without their markers. */
  protected copyRows(other: Rows<T>): void {
    this.values = other.values.slice();
    this.priorities = other.priorities.slice();
    this.turns = other.turns.slice();
    this.count = other.count;
  }

  /** Runs `edit` on a copy of the rows, and goes back to the originals if it throws. */
  protected allOrNothing(edit: () => void): void {
    const { values, priorities, turns, markers, count } = this;
    this.copyRows(this);
    this.markers = markers?.slice();
    try {
      edit();
    } catch (error) {
      Object.assign(this, { values, priorities, turns, markers, count });
      markers?.forEach((marker, index) => this.mark(index, marker));
      throw error;
    }
  }

  protected mark(index: number, marker: Marker<T> | undefined): void {
    this.markers![index] = marker;
    if (marker !== undefined) marker.index = index;
  }

  private resize(capacity: number): void {
    const values = resized(this.values, capacity).fill(undefined, this.count);
    const priorities = resized(this.priorities, capacity);
    const turns = resized(this.turns, capacity);
    const markers = this.markers && resized(this.markers, capacity).fill(undefined, this.count);
    // Only now, so that nothing is lost if there was no memory for them.
    this.values = values;
    this.priorities = priorities;
    this.turns = turns;
    this.markers = markers;
  }
}

/** A copy that is shorter, or up to twice as long. It is padded with its own start, to have no holes. */
function resized<V>(array: V[], length: number): V[] {
  return length <= array.length
    ? array.slice(0, length)
    : array.concat(array.slice(0, length - array.length));
}
