import { checkIterable, type Helpers, rotation, type WithHelpers } from '@lifofifo/common';
import { StackDrain } from '../base/drain';
import type { Stack } from '../stack';
import { AbstractCollection, STORE, valuesToLoad } from './abstract-collection';
import { requireOfSubclasses } from './primitives';
import { reorderTop, rotateTop } from './stack-edits';

/**
 * A whole `Stack<T>` from four members: `size`, `insert`, `extract` and `read`. Index 0 is the top.
 *
 * `swap`, `reverse` and the rotations extract values and insert them again. If a primitive throws,
 * they restore the old order.
 */
export abstract class AbstractStack<T> extends AbstractCollection<T> implements Stack<T> {
  /** `'AbstractStack'`. Printing uses the subclass's name. */
  get [Symbol.toStringTag](): string {
    return 'AbstractStack';
  }

  protected override load(values: Iterable<T> | null | undefined): void {
    super.load(Array.from(valuesToLoad(values)).reverse());
  }

  get top(): T | undefined {
    return this.peek();
  }

  push(...values: T[]): this {
    if (values.length === 1) this[STORE].add(values[0]);
    else this[STORE].addAll(values);
    return this;
  }

  pushAll(values: Iterable<T>): this {
    checkIterable('push', values);
    this[STORE].addAll(values);
    return this;
  }

  pop(): T | undefined {
    return this[STORE].take();
  }

  duplicate(): this {
    if (this.size > 0) this.push(this.read(0));
    return this;
  }

  swap(): this {
    if (this.size > 1) reorderTop(this[STORE], 2, (values) => values.reverse());
    return this;
  }

  reverse(): this {
    if (this.size > 1) reorderTop(this[STORE], this.size, (values) => values.reverse());
    return this;
  }

  rotateLeft(n: number): this {
    return this.rotateRight(-rotation('rotateLeft', n, this.size));
  }

  rotateRight(n: number): this {
    rotateTop(this[STORE], rotation('rotateRight', n, this.size));
    return this;
  }

  drain<I = Helpers<T>>(): WithHelpers<T, I>;
  /** @inheritDoc */
  drain(): IterableIterator<T>;
  drain(): IterableIterator<T> {
    return new StackDrain(this);
  }
}

requireOfSubclasses(AbstractStack.prototype, ['size', 'insert', 'extract', 'read']);
