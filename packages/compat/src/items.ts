/** A node of the `-typescript` family. A missing neighbour is `null`, whatever the type says. */
export class LinkedListItem<T> {
  /** The value that it holds. */
  declare value: T;
  /** Towards the tail. */
  declare next: LinkedListItem<T>;
  /** Towards the head. */
  declare prev: LinkedListItem<T>;

  /** Makes an item with no neighbours. */
  constructor(value: T) {
    this.value = value;
    this.next = null!;
    this.prev = null!;
  }
}

export type Item<T> = LinkedListItem<T> | null;

/**
 * A list's state, in ordinary fields under the original's names. Equal contents give an equal
 * structure, so tools compare, copy and track a list as they do the original.
 */
export interface Ends<T> {
  _head: Item<T>;
  _tail: Item<T>;
  _length: number;
}

/** Puts a value between two neighbours. A missing neighbour makes it an end. */
export function link<T>(list: Ends<T>, prev: Item<T>, value: T, next: Item<T>): true {
  const item = new LinkedListItem(value);
  item.prev = prev!;
  item.next = next!;
  if (prev === null) list._head = item;
  else prev.next = item;
  if (next === null) list._tail = item;
  else next.prev = item;
  list._length++;
  return true;
}

/** Removes an item, if there is one, and returns its value. */
export function unlink<T>(list: Ends<T>, item: Item<T>): T {
  if (item === null) return undefined as T;
  const { prev, next } = item;
  if (prev === null) list._head = next;
  else prev.next = next;
  if (next === null) list._tail = prev;
  else next.prev = prev;
  item.prev = item.next = null!;
  list._length--;
  return item.value;
}

/** The first item whose value is `=== value`, from `item` on. */
export function find<T>(item: Item<T>, value: T): Item<T> {
  while (item !== null && item.value !== value) item = item.next;
  return item;
}

/** V8 makes `new Array(n)` a slow dictionary when n is more than this. */
const MAX_FAST_LENGTH = 0x2000000;

export function valuesOf<T>({ _head, _length }: Ends<T>): T[] {
  // The length is only a hint: a subclass may link items itself.
  const values = new Array<T>(Math.min(_length >>> 0, MAX_FAST_LENGTH));
  let count = 0;
  for (let item = _head; item !== null; item = item.next) values[count++] = item.value;
  if (count < values.length) values.length = count;
  return values;
}
