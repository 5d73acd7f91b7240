import { DequeStore } from '@lifofifo/array-deque/base';
import type { StackStore } from '@lifofifo/contract/base';
import { CapacityError } from './capacity-error';
import type { BoundedOptions } from './options';

/** A store whose size never passes its capacity. The whole overflow policy is here. */
export class BoundedStore<T> extends DequeStore<T> implements StackStore<T> {
  // Set by `limit`, not by a constructor, so that a class can create its store in the field's
  // declaration.
  capacity = 0;
  private evicts = false;
  private onEvict: BoundedOptions<T>['onEvict'] = undefined;
  /** Whether it evicts and has no `onEvict`, so that the evicted value need not even be read. */
  private slides = false;

  limit({ capacity, overflow, onEvict }: BoundedOptions<T>): void {
    this.capacity = capacity;
    this.evicts = overflow === 'evict';
    this.onEvict = onEvict;
    this.slides = this.evicts && !onEvict;
  }

  isFull(): boolean {
    return this.size === this.capacity;
  }

  /** Sets the capacity of a store whose oldest value is at the front, or else at the back. */
  setCapacity(capacity: number, oldestIsAt: 'front' | 'back'): void {
    const excess = this.size - capacity;
    if (excess > 0 && !this.evicts) {
      const message = `The ${this.size} values held do not fit in a capacity of ${capacity}, so it stays ${this.capacity}. Remove some first.`;
      throw new CapacityError(capacity, [], { message });
    }
    this.capacity = capacity;
    if (excess <= 0) return;
    const start = oldestIsAt === 'front' ? 0 : capacity;
    const evicted = this.onEvict ? this.slice(start, start + excess) : [];
    this.closeGap(start, excess);
    this.reportAll(oldestIsAt === 'front' ? evicted : evicted.reverse());
  }

  override pushBack(value: T): void {
    if (this.size !== this.capacity) super.pushBack(value);
    else if (this.slides === true) this.slide(value);
    else this.overflow(value, false);
  }

  override pushFront(value: T): void {
    this.push(value, true);
  }

  override pushBackAll(values: Iterable<T>, areArguments?: boolean): void {
    this.pushAll(values, false, areArguments);
  }

  pushFrontAll(values: Iterable<T>, areArguments?: boolean): void {
    this.pushAll(values, true, areArguments);
  }

  /** Loads a stack's initial values. They come newest first, so any that do not fit are the oldest. */
  fillNewestFirst(values: Iterable<T>): void {
    if (!this.evicts) return this.pushBackAll(values);
    const evicted: T[] = [];
    for (const value of values) {
      if (!this.isFull()) this.pushBack(value);
      else if (this.onEvict) evicted.push(value);
      else break;
    }
    this.reportAll(evicted.reverse());
  }

  /** An insertion has no other end to evict from, so it is refused under either policy. */
  override splice(index: number, count: number, values: T[]): T[] {
    this.checkRoom(values, count);
    return super.splice(index, count, values);
  }

  options(): BoundedOptions<T> {
    const { capacity, evicts, onEvict } = this;
    return { capacity, overflow: evicts ? 'evict' : 'throw', onEvict };
  }

  override copy(other: this): void {
    this.limit(other.options());
    super.copy(other);
  }

  /**
   * Under `'evict'` the values stream through. Under `'throw'` they wait until all are known to
   * fit, which for a call's arguments is known at once.
   */
  private pushAll(values: Iterable<T>, atFront: boolean, areArguments = false): void {
    if (areArguments && !this.evicts) this.checkRoom(values as T[], 0);
    if (areArguments || this.evicts) {
      for (const value of values) this.push(value, atFront);
      return;
    }
    const waiting = new DequeStore<T>();
    // The size is read afresh each time: the iterable's own code may add or remove values.
    const fits = (): boolean => this.size + waiting.size <= this.capacity;
    let refused = false;
    let failure: { cause: unknown } | undefined;
    try {
      for (const value of values) {
        waiting.pushBack(value);
        refused = !fits();
        if (refused) break;
      }
    } catch (cause) {
      failure = { cause };
    }
    // Even if the iterable threw, the values that it gave either go in or are returned in the error.
    if (refused || !fits()) {
      throw new CapacityError(this.capacity, waiting.toArray(), { ...failure });
    }
    while (waiting.size > 0) this.push(waiting.popFront() as T, atFront);
    if (failure) throw failure.cause;
  }

  private push(value: T, atFront: boolean): void {
    if (this.size === this.capacity) this.overflow(value, atFront);
    else if (atFront) super.pushFront(value);
    else super.pushBack(value);
  }

  private overflow(value: T, atFront: boolean): void {
    if (!this.evicts) this.refuse([value]);
    const evicted = (atFront ? this.popBack() : this.peek()) as T;
    if (atFront) super.pushFront(value);
    else this.slide(value);
    this.report(evicted);
  }

  private report(evicted: T): void {
    // It is called through a variable, so that the callback does not get the store as its `this`.
    const onEvict = this.onEvict;
    onEvict?.(evicted);
  }

  /** These values have all left, so an error must not keep the later ones from `onEvict`. */
  private reportAll(evicted: T[]): void {
    let failure: { error: unknown } | undefined;
    for (const value of evicted) {
      try {
        this.report(value);
      } catch (error) {
        failure ??= { error };
      }
    }
    if (failure) throw failure.error;
  }

  private checkRoom(values: T[], leaving: number): void {
    if (this.size - leaving + values.length > this.capacity) this.refuse(values);
  }

  private refuse(values: T[]): never {
    throw new CapacityError(this.capacity, values);
  }
}
