import { BaseIterator } from '@lifofifo/common';
import type { Ends, Item } from './items';

/**
 * Looks for each item only when asked for it, so it follows changes and never throws. Like the
 * generator that it stands in for, it is closed by `break`.
 */
export class ItemIterator<T> extends BaseIterator<T> {
  /** Set until the first step. */
  declare private list: Ends<T> | null;
  declare private item: Item<T>;

  constructor(list: Ends<T>) {
    super();
    this.list = list;
    this.item = null;
  }

  next(): IteratorResult<T> {
    const last = this.item;
    const item = last !== null ? last.next : this.list && this.list._head;
    this.list = null;
    this.item = item;
    const done = item === null;
    return { value: done ? undefined : item.value, done } as IteratorResult<T>;
  }

  return(value?: unknown): IteratorResult<T> {
    this.list = this.item = null;
    return { value, done: true };
  }
}
