/** A block's storage. A slot with no value is undefined, or unset: reading that shows Array.prototype. */
export type Slots<T> = (T | undefined)[];

/**
 * 8 KB: large enough that the cost of a block vanishes among its values, and small enough to pack
 * V8's 256 KB pages. Filling and draining a million is slower with half as many, or twice as many.
 */
export const MAX_SLOTS = 1024;

/** A first block: room for a collection that stays small, in about 100 bytes. */
export const MIN_SLOTS = 8;

export function newSlots<T>(length = MIN_SLOTS): Slots<T> {
  const slots = new Array<T | undefined>(length);
  // V8 starts an array as one of small integers and converts it on demand. Converting it now gives
  // every block the same hidden class, whatever it will hold.
  slots[0] = undefined;
  return slots;
}

/** The length of the shortest block that holds `count` values, or else of the longest block. */
export function lengthFor(count: number): number {
  let length = MIN_SLOTS;
  while (length < count && length < MAX_SLOTS) length *= 2;
  return length;
}

/** V8 makes `new Array(n)` a slow dictionary when n is more than this. */
const LONGEST_QUICK = 2 ** 25;

/** Short enough to stay in the processor's cache as it is copied again and again. */
const PIECE = 2 ** 14;

/** An array to be filled, of any length that the runtime allows. */
export function newArray<T>(length: number): T[] {
  if (length <= LONGEST_QUICK) return new Array<T>(length);
  // What concat makes is no dictionary, however long.
  const pieces = new Array<T[]>(Math.floor(length / PIECE)).fill(new Array<T>(PIECE));
  return new Array<T>(length % PIECE).concat(...pieces);
}

/**
 * Has no room and no value. A backing that hands out an iterator "parks" by pointing its hot paths
 * here: the next change then fails the bounds check that it makes anyway, and the slow path expires
 * the iterator. So change detection costs `push`, `pop`, `enqueue` and `dequeue` nothing.
 */
export const PARKED: Slots<never> = /* @__PURE__ */ (() => newSlots<never>(1).slice(1))();

/**
 * `NOTHING[0]` is what a removal gives when there is no value. Bun's engine takes a written `undefined`
 * for a possible result even if that line has never run, and the caller then does its integer
 * arithmetic, such as `%`, in floating point. A read counts only once it has run.
 */
export const NOTHING: Slots<never> = [undefined];
