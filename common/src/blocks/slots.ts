/**
 * A block's storage. A slot with no value is undefined or a hole. Never read a hole: it shows
 * Array.prototype.
 */
export type Slots<T> = (T | undefined)[];

/**
 * 8 KB: large enough that the cost of a block vanishes among its values, and small enough to pack
 * V8's 256 KB pages. Filling and draining a million is slower with half as many, or twice as many.
 */
export const MAX_SLOTS = 1024;

/** The length of a first block. It holds a collection that stays small in about 100 bytes. */
export const MIN_SLOTS = 8;

export function newSlots<T>(length = MIN_SLOTS): Slots<T> {
  const slots = new Array<T | undefined>(length);
  // V8 gives an array a hidden class for its kind of elements: small integers at first, and any value
  // once it has held something else. Storing undefined makes every block the general kind from the
  // start, so the code that reads blocks sees one hidden class.
  slots[0] = undefined;
  return slots;
}

/** The least power of two that is at least `count`, but no less than MIN_SLOTS and no more than MAX_SLOTS. */
export function lengthFor(count: number): number {
  let length = MIN_SLOTS;
  while (length < count && length < MAX_SLOTS) length *= 2;
  return length;
}

/**
 * An empty block that forces the slow path. A store that hands out an iterator points its hot paths
 * here. The next change then fails the bounds check that it makes anyway, and the slow path expires
 * the iterator. So detecting changes costs `push`, `pop`, `enqueue` and `dequeue` nothing.
 */
export const PARKED: Slots<never> = newSlots<never>(1).slice(1);
