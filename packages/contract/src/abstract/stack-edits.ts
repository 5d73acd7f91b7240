import type { PrimitiveStore } from './primitive-store';
import { putBack } from './put-back';

/**
 * Extracts the top `count` values, and inserts them in the order that `reorder` makes of them. Both
 * orders are top first. If a primitive throws, the old order is restored.
 */
export function reorderTop<T>(
  store: PrimitiveStore<T>,
  count: number,
  reorder: (values: T[]) => T[],
): void {
  const stack = store.primitives;
  const taken: T[] = [];
  let inserted = 0;
  try {
    while (taken.length < count) taken.push(stack.extract());
    const wanted = reorder(taken.slice());
    for (; inserted < count; inserted++) stack.insert(wanted[count - 1 - inserted]);
  } catch (error) {
    for (; inserted > 0; inserted--) stack.extract();
    putBack(taken, (value) => stack.insert(value), error);
  }
  store.noteChange();
}

/** Moves the top `count` values to the bottom. */
export function rotateTop<T>(store: PrimitiveStore<T>, count: number): void {
  if (count === 0) return;
  reorderTop(store, store.primitives.size, (all) => all.slice(count).concat(all.slice(0, count)));
}
