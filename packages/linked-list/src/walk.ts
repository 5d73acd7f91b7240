import { BaseIterator } from '@lifofifo/common';
import { attachCached, Cursor, type WalkableList } from './cursor';
import type { Node } from './node';

/** A walk is an iterator over a list's nodes that goes on when the list changes. */
export class Walk<T> extends BaseIterator<Node<T>> {
  /** Dropped at the end, so that a finished walk stays finished. */
  private cursor: Cursor<T> | undefined;
  /** Whether the list knows of the cursor. Until it does, a change to the list does not move the cursor. */
  private begun: boolean;

  /**
   * Given `past`, the walk attaches its cursor to that node at once, so that the cursor moves if the node
   * leaves. Otherwise it attaches nothing until its first step, which starts from the end of the list.
   */
  constructor(list: WalkableList<T>, forwards: boolean, past?: Node<T>) {
    super();
    const cursor = new Cursor(list, forwards);
    this.begun = past !== undefined;
    this.cursor = this.begun ? cursor.attach(past) : cursor;
  }

  next(): IteratorResult<Node<T>> {
    const value = this.cursor && this.step(this.cursor);
    return { value, done: value === undefined } as IteratorResult<Node<T>>;
  }

  private step(from: Cursor<T>): Node<T> | undefined {
    const cursor = from === from.list.cachedCursor ? from : this.cacheOwnCursor(from);
    const node = (cursor.node = cursor.ahead());
    if (node === undefined) this.cursor = cursor.list.cachedCursor = undefined;
    return node;
  }

  /** Gets a cursor that no other walk shares, at the same position, and makes it the cached one. */
  private cacheOwnCursor(from: Cursor<T>): Cursor<T> {
    attachCached(from.list);
    const shared = from.find();
    if (shared.isInvalid) {
      throw new TypeError('The list was reversed during a walk, which has no direction left.');
    }
    const cursor = this.begun ? shared.leave() : shared;
    this.begun = true;
    cursor.node = shared.node;
    return (this.cursor = cursor.list.cachedCursor = cursor);
  }
}
