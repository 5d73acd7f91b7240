/** A node of the `-typescript` family. A missing neighbour is `null`, whatever the type says. */
export class LinkedListItem<T> {
  declare value: T;
  declare next: LinkedListItem<T>;
  declare prev: LinkedListItem<T>;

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

export function valuesFrom<T>(item: Item<T>): T[] {
  const values: T[] = [];
  for (; item !== null; item = item.next) values.push(item.value);
  return values;
}
