import { ItemIterator } from './item-iterator';
import { find, type Item, link, LinkedListItem, unlink, valuesOf } from './items';
import { readThrough } from './overrides';
import { showValues } from './show-values';

export { LinkedListItem };

/**
 * The `LinkedList` of linked-list-typescript. As there, members that can give `null` or `undefined`
 * are typed `T`, and each goes through the same other members, which a subclass may override.
 */
export class LinkedList<T> {
  /** @internal */
  declare _head: Item<T>;
  /** @internal */
  declare _tail: Item<T>;
  /** @internal */
  declare _length: number;

  /** The first argument is the head. */
  constructor(...values: T[]) {
    this._head = this._tail = null;
    this._length = 0;
    for (let i = 0; i < values.length; i++) this.append(values[i]);
  }

  /** `null` when empty. */
  get head(): T {
    return (this._head && this._head.value) as T;
  }

  /** `null` when empty. */
  get tail(): T {
    return (this._tail && this._tail.value) as T;
  }

  /** How many values it holds. */
  get length(): number {
    return this._length;
  }

  /** Returns `false`, and adds nothing, if checking finds the value. */
  append(value: T, checkDuplicates = false): boolean {
    if (checkDuplicates && this.isDuplicate(value)) return false;
    return link(this, this._tail, value, null);
  }

  /** Returns `false`, and adds nothing, if checking finds the value. */
  prepend(value: T, checkDuplicates = false): boolean {
    if (checkDuplicates && this.isDuplicate(value)) return false;
    return link(this, null, value, this._head);
  }

  /**
   * Adds after the first value `=== previous`. Returns `false` if there is none, or for a
   * duplicate.
   */
  insert(value: T, previous: T, checkDuplicates = false): boolean {
    if (checkDuplicates && this.isDuplicate(value)) return false;
    const item = find(this._head, previous);
    return item !== null && link(this, item, value, item.next);
  }

  /** Removes and returns the first value `=== value`; `undefined` if there is none. */
  remove(value: T): T {
    return unlink(this, find(this._head, value));
  }

  /** `undefined` when empty. */
  removeHead(): T {
    return unlink(this, this._head);
  }

  /** `undefined` when empty. */
  removeTail(): T {
    return unlink(this, this._tail);
  }

  /** The first `n` values, or all of them. */
  first(n: number): T[] {
    const count = Math.min(n, this.length);
    const stored = (): T[] => firstOf(new ItemIterator(this), count);
    if (this.iterator === ours.iterator) return stored();
    return readThrough(this, () => firstOf(this.iterator(), count), stored);
  }

  /** The values in a new array, head first. */
  toArray(): T[] {
    if (iteratesAsStored(this)) return valuesOf(this);
    return readThrough(
      this,
      () => Array.from(this),
      () => valuesOf(this),
    );
  }

  /** Head first. It sees values appended meanwhile, and ends if the value it is on is removed. */
  iterator(): IterableIterator<T> {
    return new ItemIterator(this);
  }

  /** The same as `iterator()`. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.iterator();
  }

  /** @internal */
  isDuplicate(value: T): boolean {
    if (this.toArray !== ours.toArray) return this.toArray().includes(value);
    for (const held of this) if (held === value || (held !== held && value !== value)) return true;
    return false;
  }
}

/** A copy of our own members, with which to detect a subclass's overrides. */
const ours = Object.create(
  null,
  Object.getOwnPropertyDescriptors(LinkedList.prototype),
) as LinkedList<unknown>;

function iteratesAsStored(list: LinkedList<unknown>): boolean {
  return list.iterator === ours.iterator && list[Symbol.iterator] === ours[Symbol.iterator];
}

function firstOf<T>(iterator: Iterator<T>, count: number): T[] {
  const values: T[] = [];
  while (values.length < count) values.push(iterator.next().value as T);
  return values;
}

showValues(LinkedList.prototype, 'LinkedList', (list) => list._length);

// The original is CommonJS, so in native ESM it has this default export.
export default {
  /** The same as the named export. */
  LinkedList,
  /** The same as the named export. */
  LinkedListItem,
};
