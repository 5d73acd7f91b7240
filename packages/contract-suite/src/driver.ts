import { checkVisits } from './callbacks';
import type { Context } from './context';
import type { Ends } from './kind';
import { Model } from './model';
import type { Operation } from './operations';
import { checkIncludes, checkIndexOf } from './searches';
import { distanceToThreshold } from './thresholds';
import { type Method, Trial } from './trial';
import { take } from './values';

/** How a batch is passed: as an array, as an iterator, or as the arguments of one call. */
export type BatchForm = 'array' | 'iterator' | 'arguments';

/** Up to this size, `growTo` adds one value at a time. */
const ADDED_SINGLY = 1100;

/**
 * Past that size it adds this many at a time, since a correct backing may copy itself on every
 * call.
 */
const STRIDE = 60;

/** More arguments than this could overflow a backing's call stack. */
const MAX_ARGUMENTS = 2500;

const { min } = Math;

/**
 * Takes a collection and its model through a scenario in step, and checks the result of every call.
 * Counts and sizes are clamped, so a scenario never passes `maxSize` or removes from an empty model.
 */
export class Driver {
  private readonly context: Context;
  private readonly trial: Trial;
  private model: Model;
  /**
   * The number of the next sample. A collection and its clone share it, so they add different
   * values.
   */
  private readonly counter: { next: number };
  private ends!: Ends;
  private addMethod!: Method;
  private removeMethod!: Method;
  /** Values that have left since the last check, oldest first. */
  private departed: unknown[] = [];

  private constructor(
    context: Context,
    trial: Trial,
    values: unknown[],
    counter: { next: number },
  ) {
    this.context = context;
    this.trial = trial;
    this.model = new Model(values);
    this.counter = counter;
    this.use(context.kind.ends[0]);
  }

  /** Starts with a collection that its factory has filled with `size` values. */
  static start(context: Context, scenario: string, size = 0): Driver {
    const values = context.range(min(size, context.maxSize), 1);
    const counter = { next: 1 + values.length };
    return new Driver(context, context.start(values, scenario), values, counter);
  }

  get size(): number {
    return this.model.size;
  }

  /** Chooses the ends for later calls. Only a deque has a choice. */
  use(ends: Ends): this {
    const { kind } = this.context;
    const isDeque = kind.name === 'Deque' && ends !== kind.ends[0];
    this.ends = ends;
    this.addMethod = !isDeque ? kind.add : ends.addAt === 'front' ? 'pushFront' : 'pushBack';
    this.removeMethod = !isDeque ? kind.remove : ends.removeAt === 'front' ? 'popFront' : 'popBack';
    return this;
  }

  /** Values that are not yet in use: `count` of them, or as many as fit. */
  fresh(count: number): unknown[] {
    const values = this.context.range(this.clampToRoom(count), this.counter.next);
    this.counter.next += values.length;
    return values;
  }

  /** Adds values with a call for each. */
  add(count: number): this {
    for (let left = this.clampToRoom(count); left > 0; left--) {
      const value = this.context.value(this.counter.next++);
      this.trial.call(this.addMethod, value).chains();
      this.model.add(this.ends.addAt, value);
    }
    return this;
  }

  /** Adds values with one call, at the back of a queue or deque or on top of a stack. */
  addBatch(count: number, form: BatchForm = 'array'): this {
    const { add, addAll, ends } = this.context.kind;
    const values = this.fresh(count);
    if (form === 'arguments' && values.length <= MAX_ARGUMENTS) {
      this.trial.call(add, ...values).chains();
    } else {
      this.trial.call(addAll, form === 'iterator' ? values.values() : values).chains();
    }
    for (const value of values) this.model.add(ends[0].addAt, value);
    return this;
  }

  /** Adds up to a size. Every threshold on the way is crossed one value at a time. */
  growTo(size: number): this {
    const target = min(size, this.context.maxSize);
    const canBatch = this.ends.addAt === this.context.kind.ends[0].addAt;
    this.add((canBatch ? min(target, ADDED_SINGLY) : target) - this.size);
    while (this.size < target) {
      const stride = min(STRIDE, target - this.size - 2, distanceToThreshold(this.size) - 2);
      if (stride > 1) this.addBatch(stride);
      else this.add(1);
    }
    return this;
  }

  /** Removes values with a call for each. */
  remove(count: number): this {
    for (let left = min(count, this.size); left > 0; left--) {
      const value = this.model.remove(this.ends.removeAt);
      this.trial.call(this.removeMethod).givesValue(value);
      this.departed.push(value);
    }
    return this;
  }

  shrinkTo(size: number): this {
    return this.remove(this.size - size);
  }

  /** Removes values and adds as many. In a ring buffer this moves the contents round the ring. */
  advance(count: number): this {
    const { size } = this;
    return this.remove(count).growTo(size);
  }

  /** Removes every value, by a call for each and then by one more call, which must find nothing. */
  empty(): this {
    this.remove(this.size).trial.call(this.removeMethod).gives(undefined);
    return this;
  }

  /** Removes every value through `drain()`. */
  drain(): this {
    return this.apply((trial, values) => {
      const drained = trial.step('[...drain()]', (each) => take(each.drain(), values.length + 1));
      drained.lists(values);
      return [];
    });
  }

  /** Does any operation, at a cost of O(n). */
  apply(operation: Operation): this {
    const before = this.model.toArray();
    this.model = new Model(operation(this.trial, before));
    // Any of them may have left. If not, searching for them must succeed.
    this.departed.push(...spread(before));
    return this;
  }

  /** A driver of a clone of the collection. */
  fork(): Driver {
    const { context, trial, model, counter } = this;
    return new Driver(context, trial.fork(), model.toArray(), counter).use(this.ends);
  }

  /** A driver of a new, empty collection, whose values differ from this one's. */
  sibling(): Driver {
    const trial = new Trial(this.trial.setup, `${this.trial.scenario}, in the second`).create([]);
    return new Driver(this.context, trial, [], this.counter).use(this.ends);
  }

  /** Checks the contents in one way, which costs a third as much as in all. */
  checkArray(): this {
    this.trial.call('toArray').lists(this.model.toArray());
    return this.checkPeek();
  }

  checkContents(): this {
    this.trial.holds(this.model.toArray());
    return this;
  }

  /** Checks the contents in every way, and searches for values that are there and that have left. */
  check(): this {
    const values = this.model.toArray();
    this.trial.holds(values);
    const { length } = values;
    for (const index of [1, length >> 1, length - 1, -2, length, -length - 1]) {
      this.trial.call('at', index).givesValue(values.at(index));
    }
    const ends = length > 0 ? [values[0], values[length - 1]] : [];
    for (const sought of [...ends, ...spread(this.departed), this.context.blank]) {
      checkIncludes(this.trial, values, sought);
    }
    this.departed = this.departed.slice(-1);
    return this;
  }

  /** Checks the members that may have a loop of their own over the storage. */
  checkLoops(): this {
    const values = this.model.toArray();
    checkVisits(this.trial, 'forEach', values, () => undefined, 'itself');
    this.trial.call('toJSON').lists(values);
    return this;
  }

  checkPeek(): this {
    this.trial.call('peek').givesValue(this.model.peek());
    return this;
  }

  /** Reads the value at each index, and searches for it. */
  checkIndexes(indexes: number[]): this {
    const values = this.model.toArray();
    for (const index of indexes) {
      const value = values.at(index);
      this.trial.call('at', index).givesValue(value);
      if (index >= values.length || index < -values.length) continue;
      checkIncludes(this.trial, values, value);
      if (this.context.kind.name === 'Deque') checkIndexOf(this.trial, values, value);
    }
    return this;
  }

  /** Checks that an iterator throws after `change`. The collection must not be empty. */
  checkFailsFast(change: () => void): this {
    const iterator: Iterator<unknown> = this.trial.call('values').succeeds();
    this.trial.step('next().value', () => iterator.next().value).givesValue(this.model.peek());
    change();
    this.trial.step('next() of the earlier iterator', () => iterator.next()).throws(TypeError);
    return this;
  }

  private clampToRoom(count: number): number {
    return min(count, this.context.maxSize - this.size);
  }
}

/** The first, middle and last values, if there are any. */
function spread(values: unknown[]): unknown[] {
  const { length } = values;
  return length > 3 ? [values[0], values[length >> 1], values[length - 1]] : values;
}
