// The edits of a deque that take several primitives. If one throws, no value that was there is lost.
import { accepts } from '@lifofifo/common';
import type { PrimitiveStore } from './primitive-store';
import type { DequePrimitives } from './primitives';
import { rollBack } from './roll-back';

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
    const old = store.slice(0, start + count);
    const wanted = [...old.slice(0, start), ...values];
    const removed = old.slice(start);
    replaceEnd(store, 'front', old.reverse(), wanted.reverse());
    return removed;
  }
  const old = store.slice(start);
  replaceEnd(store, 'back', old, [...values, ...old.slice(count)]);
  return old.slice(0, count);
}

/**
 * Replaces the values at one end. Both arrays run outwards, towards that end. It inserts first and
 * extracts last, so the deque is never larger than before or after, and a deque that refuses every value
 * loses none. A failure is undone in the opposite order.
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
  const before = deque.size - old.length;
  let length = old.length;
  let written = 0;
  const write = (offset: number, values: T[]): void =>
    deque.write(end === 'front' ? length - 1 - offset : before + offset, values[offset]);

  try {
    for (; length < wanted.length; length++) insert(wanted[length]);
    for (; written < old.length && written < wanted.length; written++) write(written, wanted);
    for (; length > wanted.length; length--) extract();
  } catch (error) {
    const undo = (): void => {
      for (; length < old.length; length++) insert(old[length]);
      for (; written > 0; written--) write(written - 1, old);
      for (; length > old.length; length--) extract();
    };
    rollBack(store, error, undo, () => [...old.slice(0, written), ...old.slice(length)]);
  }
  store.noteChange();
}

/**
 * Tests each value, and then removes those that `predicate` accepted. If the predicate throws, those
 * accepted so far are removed too. If a primitive throws, or the deque has changed, none is.
 */
export function removeAccepted<T>(store: DequeStore<T>, predicate: (value: T) => unknown): number {
  const { size } = store.primitives;
  const watch = store.watch();
  const read = store.reader();
  const accepted: number[] = [];
  for (let index = 0; index < size; index++) {
    const value = read(index);
    try {
      if (accepts('removeWhere', predicate(value))) accepted.push(index);
    } catch (error) {
      if (!store.hasChanged(watch, size)) removeIndexes(store, accepted);
      throw error;
    }
    if (store.hasChanged(watch, size)) watch.check();
  }
  removeIndexes(store, accepted);
  return accepted.length;
}

/** The indexes must be ascending. */
function removeIndexes<T>(store: DequeStore<T>, indexes: number[]): void {
  if (indexes.length === 0) return;
  const [first] = indexes;
  const old = store.slice(first);
  const kept: T[] = [];
  for (let offset = 0, removed = 0; offset < old.length; offset++) {
    if (first + offset === indexes.at(removed)) removed++;
    else kept.push(old[offset]);
  }
  replaceEnd(store, 'back', old, kept);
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
      putBack(store, forwards ? 'front' : 'back', value, error);
    }
    store.noteChange();
  }
}

/** Inside the loop of `rotateBy`, these closures would make V8 allocate a scope for each value. */
function putBack<T>(store: DequeStore<T>, end: 'front' | 'back', value: T, error: unknown): never {
  const deque = store.primitives;
  const undo = (): void => (end === 'front' ? deque.insertFront(value) : deque.insert(value));
  rollBack(store, error, undo, () => [value]);
}
