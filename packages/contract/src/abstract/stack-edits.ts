import type { PrimitiveStore } from './primitive-store';
import { rollBack } from './roll-back';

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
  let wanted: T[] = [];
  let inserted = 0;
  try {
    while (taken.length < count) taken.push(stack.extract());
    wanted = reorder(taken.slice());
    for (; inserted < count; inserted++) stack.insert(wanted[count - 1 - inserted]);
  } catch (error) {
    const undo = (): void => {
      for (; inserted > 0; inserted--) stack.extract();
      for (; taken.length > 0; taken.pop()) stack.insert(taken[taken.length - 1]);
    };
    rollBack(store, error, undo, () => (inserted > 0 ? wanted.slice(0, -inserted) : taken));
  }
  store.noteChange();
}

/** Moves the top `count` values to the bottom. */
export function rotateTop<T>(store: PrimitiveStore<T>, count: number): void {
  if (count === 0) return;
  reorderTop(store, store.primitives.size, (all) => [...all.slice(count), ...all.slice(0, count)]);
}
