// The edits of a deque that take several primitives. If one throws, no value that was there is lost.
import type { PrimitiveStore } from './primitive-store';
import type { DequePrimitives } from './primitives';
import { putBack } from './put-back';

export type DequeStore<T> = PrimitiveStore<T, DequePrimitives<T>>;

/** Puts `values` in the place of `count` values from `start` on, by moving the shorter side. */
export function spliceRange<T>(
  store: DequeStore<T>,
  start: number,
  count: number,
  values: T[],
): T[] {
  if (count === 0 && values.length === 0) return [];
  const { size } = store.primitives;
  if (start < size - start - count) {
    const old = Array.from(store.range(0, start + count));
    const wanted = old.slice(0, start).concat(values);
    const removed = old.slice(start);
    replaceEnd(store, 'front', old.reverse(), wanted.reverse());
    return removed;
  }
  const old = Array.from(store.range(start));
  replaceEnd(store, 'back', old, values.concat(old.slice(count)));
  return old.slice(0, count);
}

/**
 * Replaces the values at one end. Both arrays run outwards, towards that end. It inserts first and
 * extracts last, so the deque is never larger than before or after, and a refusal can be undone.
 */
export function replaceEnd<T>(
  store: DequeStore<T>,
  end: 'front' | 'back',
  old: T[],
  wanted: T[],
): void {
  const deque = store.primitives;
  const insert = (value: T): void =>
    end === 'front' ? deque.insertFront(value) : deque.insert(value);
  const extract = (): T => (end === 'front' ? deque.extract() : deque.extractBack());
  let length = old.length;
  const write = (value: T, offset: number): void =>
    deque.write(end === 'front' ? length - 1 - offset : deque.size - length + offset, value);

  let written = 0;
  try {
    for (; length < wanted.length; length++) insert(wanted[length]);
    for (; written < old.length && written < wanted.length; written++) {
      write(wanted[written], written);
    }
  } catch (error) {
    for (; length > old.length; length--) extract();
    putBack(old.slice(0, written), write, error);
  }
  store.noteChange();
  for (; length > wanted.length; length--) extract();
}

/** Moves the first `count` values to the back, the shorter way round. Needs `0 ≤ count < size`. */
export function rotateBy<T>(store: DequeStore<T>, count: number): void {
  const deque = store.primitives;
  const forwards = count <= deque.size / 2;
  const index = forwards ? 0 : deque.size - 1;
  for (let steps = forwards ? count : deque.size - count; steps > 0; steps--) {
    // Writing the value over itself lets the deque refuse it while it is still in.
    deque.write(index, deque.read(index));
    const value = forwards ? deque.extract() : deque.extractBack();
    try {
      if (forwards) deque.insert(value);
      else deque.insertFront(value);
    } catch (error) {
      putBack([value], () => (forwards ? deque.insertFront(value) : deque.insert(value)), error);
    }
    store.noteChange();
  }
}
